-- Warns that a method's latest backtests missed a whole state in one direction, as its 80% ranges may do again.
-- It fires when most of a state's counties ended above their intervals, or most ended below, in the last tested year.
-- One row for each such method. It concerns each such state. The value is the percent of the state's counties that
-- ended above their intervals, or minus the percent that ended below.

-- A state is named if more than half of its counties, and at least this many, missed on the same side.
{% set fewest_counties_missed = 3 %}

-- Each county's interval (lower_80 to upper_80) and `actual` population, in the last year that its method was tested.
with latest as (
    select * from {{ ref('backtest_places') }}
    where level = 'county' and lower_80 is not null
    qualify year = max(year) over (partition by method)
),

one_sided_states as (
    select
        latest.method,
        latest.launch_year,
        latest.year,
        counties.state_fips,
        counties.state_name,
        count(*) as county_count,
        count_if(latest.actual > latest.upper_80) as ended_above,
        count_if(latest.actual < latest.lower_80) as ended_below,
        greatest(ended_above, ended_below) as missed_on_one_side,
        missed_on_one_side / county_count as share_missed
    from latest
    inner join {{ ref('published_counties') }} as counties on latest.area = counties.county_fips
    group by latest.method, latest.launch_year, latest.year, counties.state_fips, counties.state_name
    having missed_on_one_side > county_count / 2 and missed_on_one_side >= {{ fewest_counties_missed }}
    -- Backtests from several launch years end in that year. Keep each state's worst.
    qualify row_number() over (
        partition by latest.method, counties.state_name order by missed_on_one_side desc, latest.launch_year desc
    ) = 1
)

-- The sentence names the states where the largest share of the counties missed.
select
    'backtest_one_sided' as check_name,
    'warning' as severity,
    format(
        'In backtests that end in {}, the {} method missed most counties of {} in one direction. {} The method may '
        || 'miss in the same direction again, so allow for more error there than the 80% ranges show.',
        year, method, {{ first_few('state_name', 'state', worst_by='share_missed') }},
        arg_min(
            format(
                'In {}, {} of {} counties ended {} the 80% range that was projected from {}.',
                state_name, missed_on_one_side, county_count,
                if(ended_above > ended_below, 'above', 'below'), launch_year
            ),
            (-share_missed, state_name)
        )
    ) as detail,
    list({{ concern(
        area='state_fips',
        method='method',
        value='100 * if(ended_above > ended_below, ended_above, -ended_below) / county_count'
    ) }}) as concerns
from one_sided_states
group by method, year
