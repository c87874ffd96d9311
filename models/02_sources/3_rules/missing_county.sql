-- Rule: a county must be in every observed year of its state, unless a known split ends it or creates it.
-- At most one row, for the missing county that has the most people in an adjacent observed year.

-- Each observed year of a state. `next_year` is the observed year after it, or null in the state's last year.
with years as (
    select * from {{ ref('history_years') }}
),

-- The counties that the history has in each year.
observed as (
    select * from {{ ref('spliced_counties') }}
),

-- `last_year` is the last observed year before a split, and `first_year` is the first after it.
splits as (
    select * from {{ ref('county_splits') }}
),

expected as (
    -- A county is expected in the next observed year, unless it splits in between.
    select
        observed.county_fips,
        observed.population,
        observed.year as year_with_rows,
        years.next_year as year
    from observed
    inner join years on observed.state_fips = years.state_fips and observed.year = years.year
    anti join splits on observed.county_fips = splits.old_fips and observed.year = splits.last_year
    where years.next_year is not null

    union all

    -- A county is expected in the previous observed year, unless a split has just created it.
    select
        observed.county_fips,
        observed.population,
        observed.year as year_with_rows,
        years.year
    from observed
    inner join years on observed.state_fips = years.state_fips and observed.year = years.next_year
    anti join splits on observed.county_fips = splits.new_fips and observed.year = splits.first_year
),

problems as (
    select
        expected.*,
        format(
            '{}: {} has no rows for {}, although it has rows for {}. Every county must be in every year of the '
            || 'population history. Add the missing rows. If the county was created, merged or given a new code, list '
            || 'that change in geography/county_changes.csv instead.',
            years.file_names, {{ place_in_words('expected.county_fips') }}, expected.year, expected.year_with_rows
        ) as problem
    from expected
    inner join years on left(expected.county_fips, 2) = years.state_fips and expected.year = years.year
    anti join observed on expected.county_fips = observed.county_fips and expected.year = observed.year
)

{{ worst_problem(
    problems='problems',
    worst_first='population desc',
    counted='county_fips',
    noun='county',
    plural='counties'
) }}
