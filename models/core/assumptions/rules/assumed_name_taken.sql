with names as (
    select
        scenario,
        place = '--variants' as is_variant
    from {{ ref('assumption_rows') }}
    union
    select
        scenario,
        null
    from {{ ref('control_areas') }}
    union
    select
        'uncontrolled',
        null
)

select
    format(
        '{}: the scenario "{}" exists already. Give it a name of its own.', given.place, names.scenario
    ) as problem
from {{ ref('assumption_rows') }} as given
inner join names on lower(given.scenario) = lower(names.scenario)
where
    names.is_variant is null
    or (given.place != '--variants' and (names.is_variant or given.scenario != names.scenario))
