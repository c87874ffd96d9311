with counts as (
    select
        sizes.*,
        names.county_name || ' (' || county_fips || ')' as label
    from {{ ref('household_sizes') }} as sizes
    inner join {{ ref('published_counties') }} as names using (county_fips)
),

given as (
    select
        file_path,
        year,
        county_fips,
        source,
        is_by_age,
        sum(households) as households
    from {{ ref('household_rows') }}
    group by all
),

-- A count gives way to a total that is given as such, and to one on the history's own borders.
rivals as (
    select
        given.file_path as loser,
        counted.file_path as winner,
        given.year,
        counted.county_fips
    from given
    inner join {{ ref('county_successors') }} as successors on given.county_fips = successors.source_fips
    inner join {{ ref('counted_households') }} as counted
        on given.year = counted.year and successors.county_fips = counted.county_fips and counted.is_total
    where
        not list_contains(counted.source_codes, given.county_fips)
        or (
            given.is_by_age != counted.is_by_age and len(counted.source_codes) = 1 and not counted.is_shared_out
            and abs(given.households - counted.all_ages) > 0.005 * counted.all_ages
        )
)

select
    'households_doubtful' as check_name,
    'warning' as severity,
    format(
        '{}: there are {} people for each household in {}, where 2 to 4 is usual. Check that it counts all occupied '
        || 'homes, and no vacant ones.',
        parse_filename(file_path), if(everyone < 2 * households, 'under 1.7', 'over 6'), {{ one_and_others('label') }}
    ) as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    list(distinct {{ concern('county_fips', value='in_households / nullif(households, 0)') }}) as concerns
from counts
where is_odd
group by file_path, everyone < 2 * households

union all

select
    'households_doubtful',
    'warning',
    format(
        '{}: its counts are on other borders than the history, as Connecticut''s planning regions are, so they are '
        || 'shared by the adults among {}. That has been up to 8% off. Give counts on the history''s borders.',
        parse_filename(file_path), {{ one_and_others('label') }}
    ),
    {{ is_own_file('file_path') }},
    list({{ concern('county_fips') }})
from counts
where is_shared_out and is_tied
group by file_path

union all

select
    'households_doubtful',
    'warning',
    format(
        '{} and {} have different counts for {} in {}. That of the first sets the level. Keep one, or make them agree.',
        parse_filename(winner), parse_filename(loser), {{ one_and_others('county_fips') }}, year
    ),
    {{ is_own_file('winner') }} or {{ is_own_file('loser') }},
    list(distinct {{ concern('county_fips') }})
from rivals
group by winner, loser, year
