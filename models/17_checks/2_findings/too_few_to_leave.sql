-- Warns that a scenario's assumed out-migration all but empties some counties. Too few people are then left to move, so
-- the scenario may lose fewer than it states, and those counties' figures should not be used.
-- One row for each such scenario. It concerns each such county from its first such period. The value is the lowest
-- percent of the county's household population at the launch that is left in those periods.

-- A county is all but empty if less than this share of that population is left at a period's end (`share_left`).
{% set nearly_empty_share = 0.1 %}
-- A county also counts if it falls short of its assumed migration by more than both this share and this many people.
{% set shortfall_share = 0.1 %}
{% set shortfall_people_a_year = 5 %}

-- assumed_components has a row for each scenario, county and period of `years` years that ends in `year`.
-- `migrants` is the net migration that took place, and `unmet` counts the out-migrants whom the county did not have.
-- So the assumed net migration = migrants - unmet.
-- Both are totals for the period. If 1,000 were to leave and only 800 could, migrants is -800 and unmet is 200.
with emptied_counties as (
    select
        scenario,
        county_fips,
        min(year - years + 1) as from_year,
        100 * min(share_left) as pct_left
    from {{ ref('assumed_components') }}
    where
        share_left < {{ nearly_empty_share }}
        or unmet > greatest({{ shortfall_share }} * abs(migrants - unmet), {{ shortfall_people_a_year }} * years)
    group by all
)

select
    'too_few_to_leave' as check_name,
    'warning' as severity,
    -- The built-in scenarios of --variants come from no file.
    scenarios.source_files is not null as is_in_own_file,
    format(
        'The scenario "{}" nearly empties {}, starting in {}. Fewer people may then leave than it assumes. {}',
        scenario, {{ first_few('labels.place_name', 'county', 'counties', worst_by='-pct_left', most=1) }},
        min(from_year),
        if(
            is_in_own_file,
            'Assume a smaller loss, or do not use its figures there.',
            'Do not use this scenario''s figures there.'
        )
    ) as detail,
    list({{ concern(
        area='county_fips', scenario='scenario', from_year='from_year', value='pct_left'
    ) }}) as concerns
from emptied_counties
inner join {{ ref('place_labels') }} as labels on emptied_counties.county_fips = labels.area
inner join {{ ref('assumed_scenarios') }} as scenarios using (scenario)
group by scenario, is_in_own_file
