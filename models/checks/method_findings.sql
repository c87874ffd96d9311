with plan as (
    select * from {{ ref('method_plan') }}
),

rules as (
    select
        launch_year,
        unnest([ccr_rule, ccd_rule]) as rule
    from {{ ref('hp_cohort_forecasts') }}
    union all
    select
        launch_year,
        cwr_rule
    from {{ ref('hp_cwr_forecasts') }}
)

select
    'method_skipped' as check_name,
    'info' as severity,
    format('{} lacks {}.', method, lacks) as detail
from plan
where is_wanted and not is_published

union all

select
    'forecast_fallback',
    'warning',
    format(
        '{:,} series {} and carry their last value; see the rules in the schema "rates".',
        count(*), if(rule = 'too_short', 'have under four points', 'could not be fitted')
    )
from rules
semi join {{ ref('timeline') }} using (launch_year)
where rule in ('too_short', 'fit_failed')
group by rule

union all

select
    'no_intervals',
    'warning',
    format(
        '{} has no intervals from {}: they need 15 years of history before the launch.',
        launches.method, string_agg(launches.launch_year, ', ' order by launches.launch_year)
    )
from {{ ref('method_launches') }} as launches
inner join plan on launches.method = plan.method
anti join
    {{ ref('learned_widths') }} as widths
    on launches.method = widths.method and launches.launch_year = widths.launch_year
where plan.learns_intervals and plan.is_published and (launches.is_main or launches.is_backtest)
group by launches.method

union all

select
    'backtest_skipped',
    'info',
    format(
        '{} is not tested from {}: it lacks {}.',
        method, string_agg(needs.launch_year, ', ' order by needs.launch_year), needs.lacks
    )
from {{ ref('method_lacks') }} as needs
inner join plan using (method)
where plan.is_scored
group by method, needs.lacks

union all

select
    'projected_rates',
    'info',
    format(
        'cohort_component has no observed rates of {} by {}, so it uses the projected ones of {} in {}.',
        years.event, years.launch_year, min(years.year), {{ one_and_others('files.file_name') }}
    )
from {{ ref('vital_years') }} as years
semi join {{ ref('cc_launches') }} using (launch_year)
inner join {{ ref('input_files') }} as files using (file_id)
where years.is_projected
group by years.event, years.launch_year

union all

select
    'county_births_end_early',
    'warning',
    format(
        'County births end in {}, before the launch in {}. Add a newer co-est...-alldata.csv to components/.',
        max(births.year), launches.launch_year
    )
from {{ ref('county_births') }} as births
cross join {{ ref('cc_launches') }} as launches
where launches.is_main
group by launches.launch_year
having max(births.year) < launches.launch_year

union all

select
    'calibration',
    if(calibrations.series is null and launches.is_main, 'warning', 'info'),
    format(
        'cohort_component from {} is {}.',
        string_agg(launch_year, ', ' order by launch_year),
        coalesce(
            'calibrated to ' || calibrations.series,
            'not calibrated: no national projection in components/ covers its area and years'
            || if(bool_or(launches.is_backtest), ' and was published by then', '')
        )
    )
from {{ ref('cc_launches') }} as launches
left join {{ ref('calibrations') }} as calibrations using (launch_year)
group by calibrations.series, launches.is_main

union all

select
    'growth_share_baseline',
    'info',
    format('growth_share steps the scenario {}; --baseline-scenario chooses another.', any_value(scenario))
from {{ ref('gs_baseline') }}
having any_value(scenario) != 'SSP2'

union all

select
    'growth_share_adjusted',
    'warning',
    'In growth_share, ' || concat_ws(
        ' and ',
        nullif(count(distinct year) filter (where abs(additivity_factor) > 1), 0) || ' step(s) bound the factor',
        nullif(count(distinct county_fips) filter (where passes_zero), 0) || ' counties decline to zero'
    ) || '; see growth_share_steps.'
from {{ ref('gs_steps') }}
having bool_or(abs(additivity_factor) > 1 or passes_zero)

union all

select
    'no_land_area',
    'info',
    format(
        'No land area is known for {}. They are not dampened, and the age trees take their density as typical.',
        string_agg(county_fips, ', ' order by county_fips)
    )
from {{ ref('published_counties') }}
where
    land_area_sq_mi is null and exists (
        from plan
        where plan.is_published and plan.detail in ('total', 'age')
    )
having count(*) > 0
