-- Warns that some rates of the blend, ccd and ccr could not be forecast, and so keep their last observed value.
-- Each series of CCRs, CCDs or child-woman ratios has a `rule`, which says how its forecast was made. The finding fires
-- when a series of the main launch was too short, or its time-series model could not be fitted.
-- One row for each of those two causes that occurs. It concerns the whole build. The value is the number of series.

-- One row for each launch and series. A cell has two series, its CCRs and its CCDs.
-- A rule is 'fitted', 'constant' (the series never varied), 'too_short' (under four points) or 'fit_failed'.
with series_rules as (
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
        'The blend, ccd and ccr methods could not forecast {} of rates, because {}. Each such rate keeps its last '
        || 'observed value, and so follows no trend. To see which, read the rule columns of '
        || 'rates.cohort_change_forecasts and rates.child_woman_ratios.',
        {{ count_of('count(*)', 'series', 'series') }},
        if(
            rule = 'too_short',
            'the population history gives fewer than four observations',
            'the time-series model could not be fitted'
        )
    ) as detail,
    [{{ concern(value='count(*)') }}] as concerns
from series_rules
semi join {{ ref('timeline') }} using (launch_year)
where rule in ('too_short', 'fit_failed')
group by rule
