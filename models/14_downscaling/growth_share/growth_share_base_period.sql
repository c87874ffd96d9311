with baseline as (
    select * from {{ ref('growth_share_baseline_totals') }}
),

own as (
    select * from {{ ref('base_projection') }}
),

base as (
    select
        year,
        county_fips,
        population
    from own

    union all

    select
        blend.year,
        blend.county_fips,
        blend.population
    from {{ ref('growth_share_blend_totals') }} as blend
    semi join baseline on blend.scenario = baseline.scenario
    cross join {{ ref('timeline') }} as timeline
    where blend.year <= timeline.launch_year + if(exists (from own), 0, 20)
)

-- Equations 1 and 2.
select
    year,
    base.county_fips,
    baseline.population * base.population / sum(base.population) over (partition by year) as population
from base
inner join baseline using (year)
