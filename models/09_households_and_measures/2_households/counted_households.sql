with adults as (
    select
        year,
        county_fips,
        sum(population) filter (where age_start >= 15) as weight
    from {{ ref('count_year_people') }}
    group by all
),

counts as (
    select * exclude (problem) rename (county_fips as source_fips) from {{ ref('household_rows') }}
),

most_direct as (
    {{ on_published_counties('counts', 'households', 'adults', 'year', ref('county_successors')) }}
),

bands as (
    select
        year,
        county_fips,
        is_by_age,
        age_start,
        age_last_start,
        min(source) as source,
        min(file_path) as file_path,
        list(distinct source_fips) as source_codes,
        any_value(weight) as adults,
        bool_or(is_shared_out) as is_shared_out,
        sum(households) as households
    from most_direct
    group by all
)

select
    *,
    sum(households) over (partition by year, county_fips, is_by_age) as all_ages,
    -- A total that is given as such wins over the sum of ages.
    row_number() over (partition by year, county_fips order by is_by_age, age_start) = 1 as is_total
from bands
order by year, county_fips
