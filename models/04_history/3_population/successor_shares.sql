-- How to divide a figure that an input gives for a county code among the published counties that hold its people.
-- The division follows their populations in the main launch year, and is equal if they are all empty.
-- One row for each code that an input might use (`source_fips`) and each of its successors.
--
-- `share` sums to 1 for each code, and is 1 for a county that has not changed. `launch_population` is the successor's.

with launch_totals as (
    select
        history.county_fips,
        history.population
    from {{ ref('county_history') }} as history
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
)

select
    successors.source_fips,
    county_fips,
    launch_totals.population as launch_population,
    coalesce(
        launch_totals.population / nullif(sum(launch_totals.population) over one_code, 0), 1 / count(*) over one_code
    ) as share
from {{ ref('county_successors') }} as successors
inner join launch_totals using (county_fips)
window one_code as (partition by successors.source_fips)
