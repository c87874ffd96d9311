with rules as (
    select
        launch_year,
        unnest([ccr_rule, ccd_rule]) as rule
    from {{ ref('hamilton_perry_cohort_forecasts') }}
    union all
    select
        launch_year,
        cwr_rule
    from {{ ref('hamilton_perry_child_woman_forecasts') }}
)

select
    'forecast_fallback' as check_name,
    'warning' as severity,
    format(
        '{:,} series {} and stay at their last value; see the rules in the schema "rates".',
        count(*), if(rule = 'too_short', 'have under four points', 'could not be fitted')
    ) as detail,
    [{{ concern(value='count(*)') }}] as concerns
from rules
semi join {{ ref('timeline') }} using (launch_year)
where rule in ('too_short', 'fit_failed')
group by rule
