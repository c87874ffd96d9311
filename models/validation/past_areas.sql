with parts as materialized (
    select
        method,
        launch_year,
        year,
        county_fips,
        age_start,
        race,
        sum(columns('^(projected|actual|lower_80|upper_80)$'))
    from {{ ref('past_cells') }}
    group by method, launch_year, year, county_fips, grouping sets (age_start, race)  -- noqa: PRS
)

select
    'county_age' as level,
    * exclude (race, age_start),
    age_start::text as part
from parts
where age_start is not null

union all by name

select
    'county_race' as level,
    * exclude (race, age_start),
    race as part
from parts
anti join {{ ref('unobserved_races') }} using (launch_year, year, county_fips)
where race is not null

union all by name

select
    'county' as level,
    method,
    launch_year,
    year,
    county_fips,
    'All' as part,
    sum(columns('^(projected|actual|lower_80|upper_80)$'))
from parts
where race is not null
group by all
