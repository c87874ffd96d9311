with levels (name, multiple) as (
    values ('low', 0.8::double), ('average', 1), ('high', 1.25)
)

select
    (row_number() over (order by launches.launch_year, fertility.name, mortality.name, migration.name))::smallint
        as run_id,
    launches.launch_year,
    launches.last_year,
    launches.is_main,
    fertility.name as fertility,
    mortality.name as mortality,
    migration.name as migration,
    fertility.multiple as fertility_multiple,
    mortality.multiple as mortality_multiple,
    migration.multiple as migration_multiple,
    migration.multiple / 10 as out_migration_cap,
    fertility.name = 'average' and mortality.name = 'average' and migration.name = 'average' as is_average
from {{ ref('cohort_component_launches') }} as launches
cross join levels as fertility
cross join levels as mortality
cross join levels as migration
where launches.is_main or is_average
