with states as (
    select
        counties.state_fips,
        counties.state_name,
        sum(history.population) / sum(history.population / exp(growth.growth)) - 1 as growth
    from {{ ref('past_growth') }} as growth
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('county_history') }} as history
        on growth.launch_year = history.year and growth.county_fips = history.county_fips
    inner join {{ ref('published_counties') }} as counties on growth.county_fips = counties.county_fips
    where history.population > 0
    group by all
)

select
    'ensemble_runs_low' as check_name,
    'info' as severity,
    format(
        '{} ran low in Florida''s long boom. In {}, which grew by over 15% in a decade, '
        || 'read the blend beside it if you expect that pace to last.',
        plan.method, {{ one_and_others('states.state_name') }}
    ) as detail,
    list(distinct {{ concern('states.state_fips', 'plan.method', value='100 * states.growth') }}) as concerns
from states
inner join {{ ref('method_plan') }} as plan on plan.runs_low_in_booms and plan.is_published
where states.growth > 0.15
group by plan.method
