with counties as (
    select
        scenario,
        list({{ concern('county_fips', scenario='scenario', from_year='first_year') }}) as concerns
    from {{ ref('adjusted_counties') }}
    inner join {{ ref('what_if_sizes') }} using (scenario)
    group by scenario
)

select
    'adjusted_scenario' as check_name,
    'info' as severity,
    format(
        '{} is {} with {:,} people who arrive, {:,} who leave and {:,} who move, from {} on.',
        scenario, if(base_scenario = 'uncontrolled', 'past trends', base_scenario), arriving, leaving, moving,
        first_year
    )
    || if(moving_outside > 0, format(' {:,} of those move outside the history.', moving_outside), '')
    || if(quartered > 0, format(' {:,} are in group quarters.', quartered), '') as detail,
    counties.concerns
from {{ ref('what_if_sizes') }}
inner join counties using (scenario)
