{{ config(materialized='step_view') }}

with scales as (
    select * from {{ ref('error_scales') }}
    where traits_year = launch_year and level = 'county'
),

national as (
    select
        seeds.method,
        traits.launch_year,
        traits.county_fips,
        exp(
            seeds.intercept + seeds.log_size * traits.log_size + seeds.log_pace * traits.log_pace
            + seeds.log_roughness * traits.log_roughness
        ) as width,
        seeds.side
    from {{ ref('launch_traits') }} as traits
    cross join {{ ref('national_widths') }} as seeds
),

national_sides as (
    select
        method,
        launch_year,
        county_fips,
        max(width) filter (where side = 'below') as below,
        max(width) filter (where side = 'above') as above
    from national
    group by all
)

select
    method,
    launch_year,
    widths.year,
    county_fips,
    {% for side in ['below', 'above'] %}
        widths.width * coalesce(scales.{{ side }}, 1) as own_{{ side }},
        national_sides.{{ side }} * ((widths.year - launch_year) / 5) ** 0.75 as national_{{ side }},
        {{ leaning_on_nation('own_' ~ side, 'national_' ~ side) }} as {{ 'below' if loop.first else 'unlimited' }},
    {% endfor %}
    -- The rule that widens a volatile county would go on to hundreds of times its size.
    {{ at_most('unlimited', 'ln(5)') }} as above,
    widths.is_extrapolated
from national_sides
inner join {{ ref('interval_widths') }} as widths using (method, launch_year)
left join scales using (method, launch_year, county_fips)
cross join {{ leaning() }} as leaning
where widths.level = 'county'
