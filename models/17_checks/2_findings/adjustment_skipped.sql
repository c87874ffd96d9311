-- Warns that some rows of a what-if's adjustments are not applied, so the what-if changes less than the user meant.
-- It fires for each row to which adjustment_rows gives a `reason_skipped`, such as a year or a state outside the build.
-- That model also words the `remedy`.
-- One row for each what-if and reason. It concerns the county and year of each skipped row.
-- If the row's code matches no published county, `county_fips` is null and the code in the file is used.

select
    'adjustment_skipped' as check_name,
    'warning' as severity,
    format(
        '{}: The adjustments in {} of the what-if "{}" were skipped, because {}. {}',
        parse_filename(first(source_line order by {{ first_in_file() }})),
        {{ count_of('count(distinct source_line)', 'row') }}, scenario, reason_skipped, remedy
    ) as detail,
    true as is_in_own_file,
    list(distinct {{ concern(
        area='coalesce(county_fips, source_fips)', scenario='scenario', from_year='year'
    ) }}) as concerns
from {{ ref('adjustment_rows') }}
where reason_skipped is not null
group by scenario, reason_skipped, remedy
