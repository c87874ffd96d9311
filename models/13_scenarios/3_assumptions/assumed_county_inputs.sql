{% set assumptions = [
    'total_fertility_rate', 'life_expectancy', 'net_migration', 'domestic_migration', 'international_migration'
] %}

with recent as (
    {{ usual_migration(ref('observed_county_migration')) }}
),

targets as (
    select
        {% for assumption in assumptions %}
            any_value(target) filter (where assumption = '{{ assumption }}') as {{ assumption }},
        {% endfor %}
        scenario,
        year,
        county_id
    from {{ ref('assumed_county_targets') }}
    group by scenario, year, county_id
),

counties as (
    select
        paths.*,
        trends.* exclude (net_migration),
        (trends.net_migration - recent.usual_international) / trends.size as domestic_rate,
        targets.* exclude (scenario, year, county_id),
        recent.usual_net - recent.usual_international as usual_domestic,
        recent.usual_international as international,
        greatest(recent.usual_international, 0) + 1e-9 * trends.expected_deaths as immigrants,
        trends.multiple * trends.expected_deaths as deaths
    from {{ ref('assumed_past_trends') }} as trends
    inner join recent using (county_fips)
    cross join {{ ref('assumed_paths') }} as paths
    left join targets using (scenario, year, county_id)
    where trends.years > 0
),

with_deaths as (
    {{ meet_targets('counties', 'path, year', 'life_expectancy', 'deaths', 'deaths', 'expected_deaths') }}
),

with_immigrants as (
    {{ meet_targets('with_deaths', 'path, year', 'international_migration', 'international', 'immigrants') }}
)

select
    path,
    guide,
    scenario,
    is_closed,
    county_id,
    county_fips,
    state_fips,
    -- A first period of under five years is a share of one whole step.
    year as end_year,
    (with_immigrants.year - years + 5)::int as year,
    years / 5 as share_of_step,
    greatest(deaths / expected_deaths, 0.01) as multiple,
    domestic_rate,
    usual_domestic,
    international,
    -- A change in the nation's net migration is one in immigration.
    if(
        net_migration.level_rank = 3
        and (select {{ is_nation('states.state_fips') }} from {{ ref('state_cells') }} as states),
        immigrants, null
    ) as immigrants,
    -- The place whose other counties make up for one that runs short of people.
    case
        when greatest(net_migration.average_weight, domestic_migration.average_weight) > 0 then county_fips
        else [county_fips, state_fips, 'All'][
            coalesce(least(net_migration.level_rank, domestic_migration.level_rank, international_migration.level_rank), 2)
        ]
    end as pool,
    if(is_published, total_fertility_rate, null) as fertility_target,
    domestic_migration as domestic_target,
    -- A narrower row for either part settles a county too.
    if(
        least(domestic_migration.level_rank, international_migration.level_rank) < net_migration.level_rank, null, net_migration
    ) as net_target
from with_immigrants
