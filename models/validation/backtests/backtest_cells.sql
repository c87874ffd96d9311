{{ config(materialized='view') }}

-- Races that were estimated are no observation to start from, or to score against.
with scored as (
    select
        areas.launch_year,
        areas.launch_year + horizons.horizon as year,
        areas.area as county_fips
    from {{ ref('launch_areas') }} as areas
    cross join (values (5), (10), (15)) as horizons (horizon)
    anti join {{ ref('history_years') }} as years
        on
            years.has_estimated_races
            and left(areas.area, 2) = years.state_fips
            and years.year - areas.launch_year in (0, horizons.horizon)
    where not areas.is_shared_out
)

select past.* exclude (is_backtest)
from {{ ref('past_cells') }} as past
semi join scored using (launch_year, year, county_fips)
where past.is_backtest
