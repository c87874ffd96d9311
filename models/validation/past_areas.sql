with county_ages as materialized (
    select
        method,
        launch_year,
        year,
        county_fips,
        left(county_fips, 2) as state_fips,
        age_start,
        sum(columns('^(projected|actual|lower_80|upper_80)$'))
    from {{ ref('past_cells') }}
    group by all
)

select
    method,
    launch_year,
    year,
    ['county_age', 'county', 'state', 'nation'][bit_count(grouping(state_fips, county_fips, age_start)) + 1] as level,
    coalesce(county_fips, state_fips, 'All') as area,
    age_start,
    sum(columns('^(projected|actual|lower_80|upper_80)$'))
from county_ages
group by method, launch_year, year, rollup(state_fips, county_fips, age_start)
