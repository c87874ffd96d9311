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
),

-- An age group's errors were learned whole, so its share adds what the usual county's total leaves unexplained.
shares as (
    select
        widths.* exclude (width, is_extrapolated),
        sqrt(greatest(widths.width ** 2 - coalesce(totals.usual_square, 0), 0)) as own,
        widths.year - widths.launch_year as horizon
    from widths
    left join totals using (method, launch_year, year, size_class)
    where widths.level != 'county'
),

with_national as (
    select
        shares.*,
        case
            when horizon <= 5 then seeds.after_5_years * horizon / 5
            when horizon <= 15
                then seeds.after_5_years + (seeds.after_15_years - seeds.after_5_years) * (horizon - 5) / 10
            else seeds.after_15_years * (horizon / 15) ** 0.75
        end as national
    from shares
    left join {{ ref('national_age_widths') }} as seeds
        on shares.method = seeds.method and shares.size_class = seeds.size_class and shares.part = seeds.age_start::text
)

select
    with_national.* exclude (own, national, horizon),
    coalesce({{ leaning_on_nation('own', 'national') }}, own) as width
from with_national
cross join {{ leaning() }} as leaning
