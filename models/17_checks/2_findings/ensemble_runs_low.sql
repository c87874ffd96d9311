-- Notes that the ensemble may project too little growth for a booming state, as it did in backtests of Florida.
-- It fires when a state grew fast in the decade before the launch, and a published method has `runs_low_in_booms`,
-- a trait in seeds/method_traits.csv that only the ensemble has.
-- One row for each such method. It concerns each booming state, with the decade's growth in percent as the value.

-- A state that grew by more than this share in the decade is booming. The sentence quotes the figure.
{% set boom_growth = 0.15 %}

-- Each state's growth in the decade. past_growth has each county's `growth` as a logarithm, free of breaks in series.
-- So a county's population a decade earlier is about its launch population / exp(growth).
with states as (
    select
        counties.state_fips,
        counties.state_name,
        sum(history.population) / sum(history.population / exp(past.growth)) - 1 as decade_growth
    from {{ ref('past_growth') }} as past
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('county_history') }} as history
        on past.launch_year = history.year and past.county_fips = history.county_fips
    inner join {{ ref('published_counties') }} as counties on past.county_fips = counties.county_fips
    where history.population > 0
    group by all
)

select
    'ensemble_runs_low' as check_name,
    'info' as severity,
    format(
        '{} grew by more than 15% in the decade before the launch year. In backtests, the {} method projected too '
        || 'little growth during Florida''s long boom. If you expect the fast growth to last, compare the results '
        || 'with those of the blend method.',
        {{ first_few('states.state_name', 'state', worst_by='states.decade_growth') }}, plan.method
    ) as detail,
    list(distinct {{ concern(
        area='states.state_fips', method='plan.method', value='100 * states.decade_growth'
    ) }}) as concerns
from states
inner join {{ ref('method_plan') }} as plan on plan.runs_low_in_booms and plan.is_published
where states.decade_growth > {{ boom_growth }}
group by plan.method
