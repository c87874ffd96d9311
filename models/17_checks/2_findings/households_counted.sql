with counties as (
    select
        published.county_fips,
        published.county_name || ' (' || published.county_fips || ')' as label,
        rates.count_year,
        max(rates.count_year) over () as latest_year
    from {{ ref('published_counties') }} as published
    left join {{ ref('launch_headship') }} as rates on published.county_fips = rates.county_fips and rates.age_start = 0
),

unused as (
    select given.* from {{ ref('household_rows') }} as given
    anti join {{ ref('count_year_people') }} using (year)
)

select
    'households_missing' as check_name,
    'warning' as severity,
    format(
        'households/: has no count up to the launch year for {}, so households are null there and in any sum that '
        || 'includes it. Add one.',
        {{ one_and_others('label') }}
    ) as detail,
    exists (
        from {{ ref('input_files') }} as files
        where files.folder = 'households' and files.is_own_file
    ) as is_in_own_file,
    list(distinct {{ concern('county_fips') }}) as concerns
from counties
where count_year is null
having count(*) > 0

union all

select
    'households_counted',
    if(count_year < latest_year, 'warning', 'info'),
    format('Households are tied to the count of {} in {}.', count_year, {{ one_and_others('label') }}),
    false,
    list({{ concern('county_fips', value='count_year') }})
from counties
where count_year is not null
group by count_year, latest_year

union all

select
    'households_counted',
    'warning',
    format(
        '{}: the households of {} are not used, since the history lacks that time. '
        || 'Add that year to the history, or remove those rows.',
        parse_filename(file_path), year
    ),
    {{ is_own_file('file_path') }},
    [{{ concern(value='year') }}]
from unused
group by file_path, year
