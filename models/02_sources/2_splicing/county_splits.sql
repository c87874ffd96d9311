-- Releases switch codes in different years, so the year of each split is read from the data.
with present as (
    select distinct
        county_fips,
        state_fips,
        year
    from {{ ref('spliced_counties') }}
),

steps as (
    select * from {{ ref('history_years') }}
    where next_year is not null
),

newcomers as (
    select
        present.county_fips,
        steps.year as last_year,
        present.year as first_year
    from present
    inner join steps on present.state_fips = steps.state_fips and present.year = steps.next_year
    anti join present as earlier on present.county_fips = earlier.county_fips and steps.year = earlier.year
),

to_newcomers as (
    select
        descendants.old_fips,
        newcomers.county_fips as new_fips,
        newcomers.last_year,
        newcomers.first_year,
        descendants.weight / sum(descendants.weight) over (partition by newcomers.county_fips) as part_of_new
    from {{ ref('county_descendants') }} as descendants
    inner join newcomers on newcomers.county_fips like descendants.new_pattern
    inner join present on descendants.old_fips = present.county_fips and newcomers.last_year = present.year
),

to_themselves as (
    select distinct
        to_newcomers.old_fips,
        to_newcomers.old_fips as new_fips,
        to_newcomers.last_year,
        to_newcomers.first_year,
        1.0 as part_of_new
    from to_newcomers
    inner join present on to_newcomers.old_fips = present.county_fips and to_newcomers.first_year = present.year
),

splits as (
    select * from to_newcomers
    union all
    select * from to_themselves
)

select
    *,
    -- A code that splits twice has two meanings; each split speaks for the years since the one before.
    coalesce(max(first_year) over (
        partition by old_fips order by last_year range between unbounded preceding and 1 preceding
    ), 0) as from_year
from splits
