-- Rates are by the mother's race and children by their own, so each race's rates are first brought to its births.
with bridged as (
    select
        *,
        coalesce(sum(observed) over one_race / nullif(sum(predicted) over one_race, 0), 1) as bridge,
        predicted * bridge as expected
    from {{ ref('cohort_component_past_births') }}
    window one_race as (partition by launch_year, race)
)

select
    launch_year,
    county_race_id,
    bridge,
    least(
        case
            -- Under 100 births, chance alone moves the ratio by over a tenth.
            when expected >= 100 then observed / expected
            else coalesce(sum(observed) over county / nullif(sum(expected) over county, 0), 1)
        end,
        1.5
    ) as county_adjustment
from bridged
window county as (partition by launch_year, county_fips)
