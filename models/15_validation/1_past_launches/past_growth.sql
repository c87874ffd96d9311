with counties as (
    select distinct
        county_id,
        county_fips
    from {{ ref('cells') }}
),

seams as (
    select
        factors.basis_id,
        factors.year,
        counties.county_fips,
        any_value(factors.county_factor) as factor
    from {{ ref_or_empty('break_county_factors') }} as factors
    inner join counties using (county_id)
    group by all
),

-- The decade before each launch, from the observed year at or before its start.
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

changes as (
    select
        decades.launch_year,
        county_fips,
        ln({{ restated('decades.population', 'seams.factor') }} + 1) as log_size,
        year - lag(year) over in_order as years,
        (log_size - lag(log_size) over in_order) / years as change_a_year
    from decades
    left join seams using (basis_id, year, county_fips)
    window in_order as (partition by decades.launch_year, county_fips order by year)
)

select
    launch_year,
    county_fips,
    coalesce(10 * weighted_avg(change_a_year, years), 0) as growth,
    coalesce(stddev_pop(change_a_year), 0) as roughness
from changes
group by all
