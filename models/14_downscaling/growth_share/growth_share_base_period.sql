-- The first years of the method growth_share, which divides a scenario's total among counties.
-- In these years, each county has the same share of the total as in a *base projection*. That is the user's own
-- projection of counties if there is one, and otherwise the blend's. growth_share_recursion goes on from the last year.
-- One row for each year of the base projection and county, from the launch year on. The years are regular
-- published years, and `population` includes group quarters.
-- The totals are those of the *baseline*, which is the one scenario that the method projects directly.

{# The base projection in the paper (Zarnoch and others, 2010) is proprietary. This many years of the blend stand in. #}
{% set years_of_blend = 20 %}

with baseline_totals as (
    select * from {{ ref('growth_share_baseline_totals') }}
),

users_projection as (
    select * from {{ ref('base_projection') }}
),

base_counties as (
    select
        year,
        county_fips,
        population
    from users_projection

    union all

    -- If the user gave a projection, the blend gives only the launch year, since the user's rows start after it.
    select
        blend.year,
        blend.county_fips,
        blend.population
    from {{ ref('growth_share_blend_totals') }} as blend
    semi join baseline_totals on blend.scenario = baseline_totals.scenario
    cross join {{ ref('timeline') }} as timeline
    where blend.year <= timeline.launch_year + if(exists (from users_projection), 0, {{ years_of_blend }})
)

-- The baseline's total times the county's share of the base projection. These are the paper's equations 1 and 2.
select
    year,
    base_counties.county_fips,
    baseline_totals.population * base_counties.population / sum(base_counties.population) over (partition by year)
        as population
from base_counties
inner join baseline_totals using (year)
