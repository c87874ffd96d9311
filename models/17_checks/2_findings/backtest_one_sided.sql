with latest as (
    select * from {{ ref('backtest_areas') }}
    where level = 'county' and lower_80 is not null
    qualify year = max(year) over (partition by method)
),

states as (
    select
        latest.method,
        latest.launch_year,
        latest.year,
        counties.state_fips,
        counties.state_name,
        count(*) as county_count,
        count_if(latest.actual > latest.upper_80) as above,
        count_if(latest.actual < latest.lower_80) as below,
        greatest(above, below) as outside
    from latest
    inner join {{ ref('published_counties') }} as counties on latest.area = counties.county_fips
    group by latest.method, latest.launch_year, latest.year, counties.state_fips, counties.state_name
    having outside > county_count / 2 and outside >= 3
    -- Several launches end in the latest year; each state's worst is told.
    qualify row_number() over (
        partition by latest.method, counties.state_name order by outside desc, latest.launch_year desc
    ) = 1
)

select
    'backtest_one_sided' as check_name,
    'warning' as severity,
    format(
        '{} missed on one side in its latest backtests, and its intervals may do so again. In {}: {}.',
        method, year,
        string_agg(
            format(
                '{} of {}''s {} counties ended {} the interval from {}',
                outside, state_name, county_count, if(above > below, 'above', 'below'), launch_year
            ),
            '; ' order by state_name
        )
    ) as detail,
    list({{ concern(
        'state_fips', 'method', value='100 * if(above > below, above, -below) / county_count'
    ) }}) as concerns
from states
group by method, year
