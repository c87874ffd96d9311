-- How fast and how evenly each county changed in the decade before each launch. Counties that change fast or unevenly
-- are harder to project, so their intervals are wider.
-- One row for each launch year and county.
-- `growth` is the change in ln(population + 1) over ten years, so 0.1 is about 10%.
-- `roughness` is the standard deviation of the yearly changes. A break in series counts toward neither.

with counties as (
    select distinct
        county_id,
        county_fips
    from {{ ref('cells') }}
),

-- The factor that restates a county's total in a year before a break in series.
-- A year that needs no restating has no row, and its population is used as it is.
break_factors as (
    select
        factors.basis_id,
        factors.year,
        counties.county_fips,
        any_value(factors.county_factor) as factor
    from {{ ref_or_empty('break_county_factors') }} as factors
    inner join counties using (county_id)
    group by all
),

-- The decade before each launch, from the last observed year at or before the decade's start.
-- If the history starts later than that, the limit is 0, and all its years up to the launch are used.
decades as (
    select
        launches.launch_year,
        launches.basis_id,
        history.county_fips,
        history.year,
        history.population
    from {{ ref('county_history') }} as history
    inner join {{ ref('launches') }} as launches on history.year <= launches.launch_year
    qualify history.year >= max(if(history.year <= launches.launch_year - 10, history.year, 0))
        over (partition by launches.launch_year, history.county_fips)
),

-- The history may skip years, so each change is divided by the years that it took.
-- The first year has no change. One person is added so that an empty county has a logarithm.
changes as (
    select
        decades.launch_year,
        county_fips,
        ln({{ restated('decades.population', 'break_factors.factor') }} + 1) as log_size,
        year - lag(year) over in_order as years,
        (log_size - lag(log_size) over in_order) / years as change_a_year
    from decades
    left join break_factors using (basis_id, year, county_fips)
    window in_order as (partition by decades.launch_year, county_fips order by year)
)

-- A county with only one year of history has no changes, and counts as steady.
select
    launch_year,
    county_fips,
    coalesce(10 * weighted_avg(change_a_year, years), 0) as growth,
    coalesce(stddev_pop(change_a_year), 0) as roughness
from changes
group by all
