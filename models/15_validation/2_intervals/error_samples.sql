{{ config(materialized='step_view') }}

with errors as not materialized (
    select * from {{ ref('known_errors') }}
    where launch_year - earlier_launch_year <= {{ recent_years() }}
),

-- What all counties shared in a period says nothing of which ones miss most.
counties as (
    select
        errors.*,
        errors.error - median(errors.error) over period as deviation,
        if(deviation < 0, 'below', 'above') as series,
        traits.traits
    from errors
    inner join {{ ref('launch_traits') }} as traits
        on errors.earlier_launch_year = traits.launch_year and errors.county_fips = traits.county_fips
    where errors.level = 'county'
    window period as (partition by errors.method, errors.launch_year, errors.earlier_launch_year, errors.horizon)
),

races as (
    select
        errors.*,
        errors.error as deviation,
        errors.part as series,
        traits.traits
    from errors
    inner join {{ ref('race_traits') }} as traits
        on
            errors.earlier_launch_year = traits.launch_year
            and errors.county_fips = traits.county_fips
            and errors.part = traits.race
    where errors.level = 'county_race' and errors.horizon = 5
),

deviations as (
    select * from counties
    union all by name
    select * from races
)

select
    method,
    launch_year,
    series,
    traits,
    quantile_cont(abs(deviation), 0.8) over period as usual_miss,
    -- Capped, so that one new prison does not set the slopes.
    least(abs(deviation) / usual_miss, 4) as miss
from deviations
window period as (partition by method, launch_year, earlier_launch_year, horizon, part)
qualify usual_miss > 1e-9 and abs(deviation) > 1e-12
