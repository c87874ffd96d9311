-- Notes that a population file has people under a code that is no county, such as SEER's hurricane evacuees of 2005.
-- They are left out of the history, so its total for that year is lower than the file's.
-- One row for each such code and year. It concerns the whole build, with the number of people as the value.
-- source_counties has a row for each file, year and code. Files may repeat the same people, hence max() and not sum().

select
    'people_in_no_county' as check_name,
    'info' as severity,
    format(
        'In {}, the population files list {} under the code {}, which is not a county. The population history leaves '
        || 'out everyone under that code.',
        year, {{ count_of('max(population)', 'person', 'people') }}, source_fips
    ) as detail,
    [{{ concern(from_year='year', value='max(population)') }}] as concerns
from {{ ref('source_counties') }}
where is_in_no_county
group by source_fips, year
