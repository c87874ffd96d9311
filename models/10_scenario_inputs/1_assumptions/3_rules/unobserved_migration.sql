-- Catches an assumption about migration that rests on observations which the build lacks. There are two cases:
-- a figure for domestic or international migration where only net migration is known, and a target such as
-- "average 2011-2019" that includes a year which was not observed.
-- One row for each such figure and each state that it touches, with its `problem`.

-- The parts are domestic and international migration. Their sum is null in a year in which either is unknown.
with observed_by_state as (
    select
        left(county_fips, 2) as state_fips,
        list(distinct year) as years_with_net,
        coalesce(list(distinct year) filter (where domestic_migration + international_migration is not null), [])
            as years_with_parts
    from {{ ref('observed_county_migration') }}
    group by all
),

-- Only an average has a first_year and a last_year, so only an average can have a missing year.
figures_by_state as (
    select
        given.source_line,
        given.assumption,
        observed.state_fips,
        if(given.assumption = 'net_migration', observed.years_with_net, observed.years_with_parts) as observed_years,
        generate_series(given.first_year, given.last_year) as years_to_average,
        [each for each in years_to_average if each not in observed_years][1] as first_missing_year
    from {{ ref('assumption_rows') }} as given
    inner join observed_by_state as observed on given.area = 'All' or left(given.area, 2) = observed.state_fips
    -- The standard scenarios of --variants are not the user's to correct.
    where given.reason_skipped is null and given.assumption like '%migration' and given.source_line != '--variants'
)

select
    if(
        len(observed_years) = 0,
        format(
            '{}: {} has not been observed in state {}. Put the Census Bureau''s county totals in components/, '
            || 'or give net_migration.', source_line, assumption, state_fips
        ),
        format(
            '{}: {} of {} was not observed by the launch. '
            || 'Choose years that marts.observed_components has, from {} to {}.',
            source_line, assumption, first_missing_year, list_min(observed_years), list_max(observed_years)
        )
    ) as problem
from figures_by_state
where len(observed_years) = 0 or first_missing_year is not null
