select
    'adjustment_skipped' as check_name,
    'warning' as severity,
    format(
        '{}: {} row(s) of "{}" are not applied, because {}. {}',
        parse_filename(min(source_line)), count(distinct source_line), scenario, reason_skipped, remedy
    ) as detail,
    true as is_in_own_file,
    list(distinct {{ concern(
        'coalesce(county_fips, source_fips)', scenario='scenario', from_year='year'
    ) }}) as concerns
from {{ ref('adjustment_rows') }}
where reason_skipped is not null
group by scenario, reason_skipped, remedy
