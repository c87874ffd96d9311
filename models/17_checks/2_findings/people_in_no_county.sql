select
    'people_in_no_county' as check_name,
    'info' as severity,
    format(
        '{:,} people under code {} in {} live in no county and are left out.',
        max(population)::bigint,
        source_fips,
        year
    ) as detail,
    [{{ concern(from_year='year', value='max(population)') }}] as concerns
from {{ ref('source_counties') }}
where is_in_no_county
group by source_fips, year
