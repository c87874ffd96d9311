-- Notes what each what-if changes: its base scenario, and how many people it adds, removes and moves. The user can
-- then see that the adjustments were read as they were meant.
-- One row for each what-if. It concerns each county that people leave or reach, from the first adjustment's year.

with concerns_by_scenario as (
    select
        scenario,
        list({{ concern(area='county_fips', scenario='scenario', from_year='first_year') }}) as concerns
    from {{ ref('adjusted_counties') }}
    inner join {{ ref('what_if_sizes') }} using (scenario)
    group by scenario
)

-- what_if_sizes has one row for each what-if, with its people summed over all years. Those `moving` have a destination,
-- and those `leaving` have none, so nobody is in both. `moving_outside` counts those who move to a county that is not
-- in the build, and `in_group_quarters` counts those who enter or leave group quarters.
select
    'adjusted_scenario' as check_name,
    'info' as severity,
    -- A count of zero becomes null, and concat_ws leaves out the sentence that has it.
    concat_ws(
        ' ',
        format(
            'The what-if "{}" adjusts {}, starting in {}.',
            scenario, if(base_scenario = 'uncontrolled', 'past trends', format('the scenario "{}"', base_scenario)),
            first_year
        ),
        format('It adds {}.', {{ count_of('nullif(arriving, 0)', 'person', 'people') }}),
        format('It removes {}.', {{ count_of('nullif(leaving, 0)', 'person', 'people') }}),
        format('It moves {} between counties.', {{ count_of('nullif(moving, 0)', 'person', 'people') }}),
        format(
            'Of the movers, {} to a county outside this build.',
            {{ count_of('nullif(moving_outside, 0)', 'goes', 'go') }}
        ),
        format(
            'Of all these people, {} group quarters.',
            {{ count_of('nullif(in_group_quarters, 0)', 'enters or leaves', 'enter or leave') }}
        )
    ) as detail,
    concerns_by_scenario.concerns
from {{ ref('what_if_sizes') }}
inner join concerns_by_scenario using (scenario)
