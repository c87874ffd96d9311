{{ config(materialized='view') }}

with scales as (
    select * from {{ ref('error_scales') }}
    where traits_year = launch_year and level = 'county'
),

-- A state's past is one draw of its luck. So in a build of fewer than all, the nation's counts as three states more.
leaning as (
    select if({{ is_nation('state_fips') }}, 0, 3 / (3 + count(distinct state_fips))) as weight
    from {{ ref('state_cells') }}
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
        sqrt(
            (1 - leaning.weight) * own_{{ side }} ** 2
            + leaning.weight * (national_sides.{{ side }} * ((widths.year - launch_year) / 5) ** 0.75) ** 2
        ) as {{ side }},
    {% endfor %}
    widths.is_extrapolated
from national_sides
inner join {{ ref('interval_widths') }} as widths using (method, launch_year)
left join scales using (method, launch_year, county_fips)
cross join leaning
where widths.level = 'county'
