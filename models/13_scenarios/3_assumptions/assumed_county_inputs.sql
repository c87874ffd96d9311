-- What assumed_steps needs to know about each county in each step of a scenario of assumptions.
-- Targets for life expectancy and international migration are met here. The other targets depend on the population
-- that the scenario reaches, so they are passed on for the step to meet.
-- One row for each path, county and period. Migration is in people a year.
--
--   migration_path       The path that decides who moves, which is the scenario's path with steady fertility.
--   end_year, year       The end of the period, and the end of a whole five-year step from the period's start.
--   share_of_step        The period's years over 5. It is under 1 only in a short first period.
--   multiple             The county's death rates, as a multiple of the death schedule.
--   trend_domestic_rate  Net domestic migrants a year for each resident, on past trends.
--   immigration_weight   The county's weight in sharing a change in the nation's net migration, or else null.
--   loss_sharing_area    The place whose counties share this county's loss, where it passes the step's yearly limit.
--   the three targets    The county's narrowest target, as a struct of assumed_county_targets. Null means no target.

-- Where no county has had immigrants, this small share of each one's expected deaths still gives them weights.
{% set least_immigration_weight = 1e-9 %}
-- This keeps death rates above zero, whatever narrower targets leave to a county.
{% set lowest_death_multiple = 0.01 %}

-- The averages of the last ten observed years.
with recent as (
    {{ recent_migration(ref('observed_county_migration')) }}
),

targets as (
    select
        scenario,
        year,
        county_id,
        any_value(target) filter (where assumption = 'total_fertility_rate') as fertility_target,
        any_value(target) filter (where assumption = 'life_expectancy') as death_multiple_target,
        any_value(target) filter (where assumption = 'net_migration') as net_target,
        any_value(target) filter (where assumption = 'domestic_migration') as domestic_target,
        any_value(target) filter (where assumption = 'international_migration') as international_target
    from {{ ref('assumed_county_targets') }}
    group by scenario, year, county_id
),

before_targets as (
    select
        paths.path,
        paths.migration_path,
        paths.scenario,
        paths.is_closed,
        paths.is_published,
        trends.county_id,
        trends.county_fips,
        trends.state_fips,
        trends.year as end_year,
        trends.years,
        targets.* exclude (scenario, year, county_id),
        -- Expected deaths are those that the death schedule would give the county's people in a year.
        trends.expected_deaths,
        trends.death_multiple * trends.expected_deaths as trend_deaths,
        (trends.net_migration - recent.recent_international_migration) / trends.base_population as trend_domestic_rate,
        recent.recent_domestic_migration,
        recent.recent_international_migration,
        greatest(recent.recent_international_migration, 0) + {{ least_immigration_weight }} * trends.expected_deaths
            as immigration_weight
    from {{ ref('assumed_past_trends') }} as trends
    inner join recent using (county_fips)
    cross join {{ ref('assumed_paths') }} as paths
    left join targets using (scenario, year, county_id)
    where trends.years > 0  -- The launch year ends no period.
),

-- A life expectancy arrives as a multiple of expected deaths. One factor scales the deaths of the counties it covers.
with_deaths as (
    {{ meet_targets(
        counties='before_targets', keys='path, end_year', target='death_multiple_target',
        baseline='trend_deaths', share_by='trend_deaths', exposure='expected_deaths', result='deaths'
    ) }}
),

-- A change in international migration falls where immigrants have gone in recent years.
with_international_migration as (
    {{ meet_targets(
        counties='with_deaths', keys='path, end_year', target='international_target',
        baseline='recent_international_migration', share_by='immigration_weight', result='international_migration'
    ) }}
),

whole_build as (
    select {{ is_nation('state_fips') }} as is_nation from {{ ref('state_cells') }}
),

-- A level_rank is 1 for the county's own target, 2 for its state's and 3 for the whole build's. `least` skips nulls.
with_reach_of_targets as (
    select
        *,
        least(domestic_target.level_rank, international_target.level_rank) as narrowest_rank_of_parts,
        least(net_target.level_rank, narrowest_rank_of_parts) as narrowest_rank,
        greatest(net_target.average_weight, domestic_target.average_weight) > 0 as takes_own_average,
        net_target.level_rank = 3 and (select whole_build.is_nation from whole_build) as has_nations_net_target
    from with_international_migration
)

select
    path,
    migration_path,
    scenario,
    is_closed,
    county_id,
    county_fips,
    state_fips,
    end_year,
    (end_year - years + 5)::int as year,
    years / 5 as share_of_step,
    greatest(deaths / expected_deaths, {{ lowest_death_multiple }}) as multiple,
    trend_domestic_rate,
    recent_domestic_migration,
    international_migration,
    -- A change in the nation's net migration can only be a change in immigration.
    if(has_nations_net_target, immigration_weight, null) as immigration_weight,
    -- A loss stays within the place whose figure it is. With no target, the figure is the state's recent migration.
    case
        when takes_own_average or narrowest_rank = 1 then county_fips
        when narrowest_rank = 3 then 'All'
        else state_fips
    end as loss_sharing_area,
    -- An unpublished path keeps fertility steady.
    if(is_published, fertility_target, null) as fertility_target,
    domestic_target,
    -- A narrower target for either part of migration frees the county from a wider target for net migration.
    if(narrowest_rank_of_parts < net_target.level_rank, null, net_target) as net_target
from with_reach_of_targets
