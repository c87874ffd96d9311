-- A measure that comes to more than the people, or households, of whom it is a share. One finding for each measure.
-- A county whose own count shows that already is left to measure_count_doubtful.

with excessive_counts as (
    select * from {{ ref('measure_count_checks') }}
    where is_share and counted > ceil(covered)
),

excesses as (
    select excesses.* from {{ ref('measure_excesses') }} as excesses
    anti join excessive_counts as counts
        on
            excesses.measure = counts.measure
            and excesses.count_year = counts.year
            and counts.area in (excesses.county_fips, left(excesses.county_fips, 2))
)

select
    'measure_exceeds_people' as check_name,
    'warning' as severity,
    arg_max(
        format(
            'By {}, {} comes to {:,.0f} in {} ({}), which is more than the {:,.0f} {} that its rates cover. '
            || 'The count of {} multiplies those rates by {:.2f}. Check the count and the rates in measures/.',
            year, measure, value, county_name, county_fips, covered, replace(rate_of, '_', ' '), count_year, scale
        ),
        (value - covered, county_fips)
    ) || case count(*)
        when 1 then ''
        when 2 then ' 1 other county has the same problem.'
        else format(' {:,} other counties have the same problem.', count(*) - 1)
    end as detail,
    true as is_in_own_file,
    list({{ concern('county_fips', value='scale') }} order by county_fips) as concerns
from excesses
inner join {{ ref('published_counties') }} using (county_fips)
group by measure
