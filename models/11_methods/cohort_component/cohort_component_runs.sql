-- The projections that the cohort-component method makes.
-- A *run* is one launch under one choice of low, average or high fertility, mortality and domestic migration.
-- One row for each run. The main launch has all 27 runs, and a backtest has only the average one.
--
-- Each `_multiple` is what the run multiplies the average rates by.
-- `out_migration_cap` is the largest share of its people that a county may lose to net migration in a five-year step.

{# Low and high are four fifths and five fourths of the average, as in the Urban Institute's method of 2017. #}
{% set low_multiple = 0.8 %}
{% set high_multiple = 1.25 %}
{# That method caps a county's loss at 10% under average migration, and so at 8% under low and 12.5% under high. #}
{% set average_cap_percent = 10 %}

with choices (name, multiple) as (
    values ('low', {{ low_multiple }}::double), ('average', 1), ('high', {{ high_multiple }})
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
    migration.multiple * {{ average_cap_percent }} / 100 as out_migration_cap,
    fertility.name = 'average' and mortality.name = 'average' and migration.name = 'average' as is_average
from {{ ref('cohort_component_launches') }} as launches
cross join choices as fertility
cross join choices as mortality
cross join choices as migration
where launches.is_main or is_average
