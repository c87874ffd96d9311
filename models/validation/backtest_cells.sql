{{ config(materialized='view') }}

select past.* exclude (is_backtest)
from {{ ref('past_cells') }} as past
inner join {{ ref('launch_areas') }} as areas on past.launch_year = areas.launch_year and past.county_fips = areas.area
where past.is_backtest and not areas.is_shared_out
