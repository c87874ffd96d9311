-- What assumed_steps needs to know about each county in each step of a scenario of assumptions.
-- Targets for life expectancy and international migration are met here. The other targets depend on the population
-- that the scenario reaches, so they are passed on for the step to meet.
-- One row for each path, county and period. Migration is in people a year.
--
-- A scenario that sets fertility has a second, unpublished path, on which fertility stays at the launch's. Migrants are
-- worked out on that path and copied to the published one, so that a change in births moves nobody who is already born.
--
--   migration_path       The path that decides who moves: the unpublished one if there is one, or else the path itself.
--   end_year, year       The end of the period, and the end of a whole five-year step from the period's start.
--                        That `year` is made in the last select. In the CTEs before it, `year` is the period's end.
--   share_of_step        The period's years over 5. It is under 1 only in a short first period.
--   multiple             The county's death rates, as a multiple of the death schedule.
--   trend_domestic_rate  Net domestic migrants a year for each resident, on past trends.
--   immigration_weight   The county's weight in sharing a change in the nation's net migration. In the result it is
--                        null unless the county's net_target is the nation's. The step then shares by residents.
--   loss_sharing_area    The step limits a county's net loss in a year to 10% of its survivors. Any loss beyond that
--                        is shared among all the counties that have the same value here: a state's code, or All.
--                        If the value is the county's own code, the county bears its whole loss.
--   fertility_target, domestic_target, net_target  The county's narrowest target of each kind, or null if it has none.
--                        The last select also sets fertility_target and net_target to null where they do not apply.
--
-- A target is a struct from assumed_county_targets. A place reaches it gradually, so it has weights from 0 to 1:
--   level_rank                      Whose target it is: 1 for the county's, 2 for its state's, 3 for the whole build's.
--   stated_weight, stated_amount    The weight on figures that are given as numbers, and weight * the place's figure.
--   average_weight, average_amount  The weight on figures such as "average 2011-2019", and weight * the county's own
--                                   average migration in those years.
-- Any weight that is left is on the baseline, the figure with no target. Halfway from a baseline of 40 to a target of
-- 100, stated_weight is 0.5 and stated_amount is 50, which gives 50 + (1 - 0.5) * 40 = 70.

-- Where no county has had immigrants, this small share of each one's expected deaths still gives them weights.
{% set least_immigration_weight = 1e-9 %}
-- This keeps death rates above zero, whatever narrower targets leave to a county.
{% set lowest_death_multiple = 0.01 %}

-- Each county's average domestic and international migration a year, over the last ten observed years.
with recent as (
    {{ recent_migration(ref('observed_county_migration')) }}
),

targets as (
    select
        scenario,
        year,
        county_id,
        any_value(target) filter (where assumption = 'total_fertility_rate') as fertility_target,
        -- A step needs death rates, so assumed_mortality has already turned each life expectancy into the multiple of
        -- the death schedule that gives it.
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
        -- net_migration is in people a year, and base_population is the population at the period's start, but at least
        -- half of that at its end, and at least 1, so that a nearly empty county gets no huge rate.
        (trends.net_migration - recent.recent_international_migration) / trends.base_population as trend_domestic_rate,
        recent.recent_domestic_migration,
        recent.recent_international_migration,
        -- A county that has lost people abroad counts as having had no immigrants.
        greatest(recent.recent_international_migration, 0) + {{ least_immigration_weight }} * trends.expected_deaths
            as immigration_weight
    from {{ ref('assumed_past_trends') }} as trends
    inner join recent using (county_fips)
    cross join {{ ref('assumed_paths') }} as paths
    left join targets using (scenario, year, county_id)
    where trends.years > 0  -- The launch year ends no period.
),

-- The macro meet_targets adds the column `result`. It is the `baseline`, changed so that each place meets its target.
-- Counties share the change in proportion to `share_by`, and a county with no target keeps its baseline.
-- A state's target is met by those of its counties that have none of their own, and likewise the whole build's.
-- `exposure` turns a rate into a total: a multiple of 0.9 and 1,000 expected deaths ask for 900 deaths a year.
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

-- The narrowest target has the lowest level_rank. `least` and `greatest` skip nulls. The two parts of net migration are
-- domestic and international. takes_own_average is true if the county's net or domestic target rests at all on an
-- average of past years. Such a figure is the county's own, even if it was stated for a wider place.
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
    -- A loss stays within the place whose figure it is. With no target, the figure is the state's recent migration:
    -- the step shifts every county's trend_domestic_rate by one amount, so that the state keeps its ten-year average.
    case
        when takes_own_average or narrowest_rank = 1 then county_fips
        when narrowest_rank = 3 then 'All'
        else state_fips
    end as loss_sharing_area,
    -- The unpublished path, which is the migration_path, keeps the launch's fertility.
    if(is_published, fertility_target, null) as fertility_target,
    domestic_target,
    -- A narrower target for either part of migration frees the county from a wider target for net migration.
    if(narrowest_rank_of_parts < net_target.level_rank, null, net_target) as net_target
from with_reach_of_targets
