{{ config(post_hook="{{ stop_on_problem() }}") }}

with adults as (
    select
        year,
        county_fips,
        sum(population) filter (where age_start >= 15) as adults
    from {{ ref('count_year_people') }}
    group by all
),

-- A count on other borders is shared like the adults.
shared as (
    select
        counts.* exclude (county_fips, households, problem),
        adults.county_fips,
        adults.adults,
        count(*) over one_row > 1 as is_shared_out,
        counts.households * coalesce(adults.adults / nullif(sum(adults.adults) over one_row, 0), 1) as households
    from {{ ref('household_rows') }} as counts
    inner join {{ ref('county_successors') }} as successors on counts.county_fips = successors.source_fips
    inner join adults on counts.year = adults.year and successors.county_fips = adults.county_fips
    window one_row as (partition by counts.county_fips, counts.year, counts.age_start, counts.is_by_age)
),

most_direct as (
    select * from shared
    qualify is_shared_out = bool_and(is_shared_out) over (partition by county_fips, year)
),

bands as (
    select
        year,
        county_fips,
        is_by_age,
        age_start,
        age_last_start,
        min(source) as source,
        min(path) as path,
        any_value(adults) as adults,
        bool_or(is_shared_out) as is_shared_out,
        sum(households) as households
    from most_direct
    group by all
)

select
    *,
    sum(households) over (partition by year, county_fips, is_by_age) as all_ages,
    -- A total that is given as such wins over the sum of ages.
    row_number() over (partition by year, county_fips order by is_by_age, age_start) = 1 as is_total,
    -- In the smallest counties, a survey and the estimates can differ by more than everyone.
    case
        when all_ages > adults + if(source = 'plain', 0, 200)
            then format(
                '{}: county {} has {:,} households in {}, but only {:,} people aged 15 and over. '
                || 'Give occupied households, not people or dwellings.',
                path, county_fips, all_ages::bigint, year, adults::bigint
            )
    end as problem
from bands
order by year, county_fips
