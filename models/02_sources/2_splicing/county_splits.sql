-- The county splits that happen within this history, and when. Data releases switch to new codes in different years, so
-- the year is read from the data: a split happens when a descendant of a county first appears.
-- One row for each parent (`old_fips`), successor (`new_fips`) and split. A parent that keeps its code is one of its
-- own successors.
--
--   last_year    The last observed year before the split.
--   first_year   The first observed year after the split.
--   part_of_new  The share of the successor that came from this parent. It is 1 unless the successor has several.
--                For example, it is 0.55 for Boulder County, Colorado, which gave Broomfield 55% of its people.
--   from_year    The first year in which the parent had the borders that this split divides. It is 0 unless the same
--                code split before.

with county_years as (
    select distinct
        county_fips,
        state_fips,
        year
    from {{ ref('spliced_counties') }}
),

-- Each observed year of a state, with the observed year that follows it.
year_pairs as (
    select
        state_fips,
        year,
        next_year
    from {{ ref('history_years') }}
    where next_year is not null
),

-- The counties that appear in one observed year and not in the one before.
new_counties as (
    select
        county_years.county_fips,
        year_pairs.year as last_year,
        county_years.year as first_year
    from county_years
    inner join year_pairs
        on county_years.state_fips = year_pairs.state_fips and county_years.year = year_pairs.next_year
    anti join county_years as earlier
        on county_years.county_fips = earlier.county_fips and year_pairs.year = earlier.year
),

-- Pairs each new county with those of its ancestors that were there the year before. `new_pattern` is a descendant's
-- code, with an underscore for any digit. `weight` is the people that the parent gave up, or 1 if that is not known.
parents_to_new_counties as (
    select
        descendants.old_fips,
        new_counties.county_fips as new_fips,
        new_counties.last_year,
        new_counties.first_year,
        descendants.weight / sum(descendants.weight) over (partition by new_counties.county_fips) as part_of_new
    from {{ ref('county_descendants') }} as descendants
    inner join new_counties on new_counties.county_fips like descendants.new_pattern
    inner join county_years
        on descendants.old_fips = county_years.county_fips and new_counties.last_year = county_years.year
),

-- The parents that are still there after the split.
parents_to_themselves as (
    select distinct
        parents.old_fips,
        parents.old_fips as new_fips,
        parents.last_year,
        parents.first_year,
        1.0 as part_of_new
    from parents_to_new_counties as parents
    inner join county_years on parents.old_fips = county_years.county_fips and parents.first_year = county_years.year
),

splits as (
    select * from parents_to_new_counties
    union all
    select * from parents_to_themselves
)

select
    old_fips,
    new_fips,
    last_year,
    first_year,
    part_of_new,
    -- A code that splits twice has had two sets of borders. Each split applies to the years since the split before.
    coalesce(max(first_year) over earlier_splits, 0) as from_year
from splits
window earlier_splits as (partition by old_fips order by last_year range between unbounded preceding and 1 preceding)
