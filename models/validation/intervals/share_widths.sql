with widths as (
    select * from {{ ref('interval_widths') }}
),

totals as (
    select
        widths.method,
        widths.launch_year,
        widths.year,
        traits.size_class,
        median(widths.own_below * widths.own_above) as usual_square
    from {{ ref('county_widths') }} as widths
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    where traits.teaches_intervals
    group by all
)

-- An age group's errors were learned whole, so its share adds what the usual county's total leaves unexplained.
select
    widths.* exclude (width, is_extrapolated),
    sqrt(greatest(widths.width ** 2 - coalesce(totals.usual_square, 0), 0)) as width
from widths
left join totals using (method, launch_year, year, size_class)
where widths.level != 'county'
