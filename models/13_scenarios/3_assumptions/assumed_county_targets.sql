-- The target that applies to each county in each period. A county can lie under its own target, its state's and the
-- whole build's, and the narrowest of those wins.
-- One row for each scenario, assumption, period and county that any target covers. The period ends in `year`.
--
-- A place moves to a target gradually, so each figure has a weight from 0 to 1 in the period. Any weight that is left
-- stays on what the place would have with no target. `target` is a struct, which the macro meet_targets reads:
--   level_rank      1 if the target is the county's own, 2 if it is its state's, and 3 if it is the whole build's.
--   stated_weight   The total weight of the figures that are stated as numbers.
--   stated_amount   The sum of weight * figure over those figures. It is the whole place's, not the county's part.
--   average_weight  The total weight of the figures such as "average 2011-2019".
--   average_amount  The sum of weight * the county's own average over those figures.

-- Each row is one target in one period. `value` is null for an average, which has a first_year and a last_year instead.
with weighted_targets as (
    select * from {{ ref('assumption_target_weights') }}
),

counties_of_places as (
    select distinct
        county_id,
        county_fips,
        unnest([county_fips, state_fips, 'All']) as area
    from {{ ref('assumed_past_trends') }}
),

stated_by_place as (
    select
        scenario,
        assumption,
        level_rank,
        area,
        year,
        -- Both are 0 for a place whose targets are all averages.
        sum(if(value is null, 0, weight)) as stated_weight,
        coalesce(sum(weight * value), 0) as stated_amount
    from weighted_targets
    where assumption != 'life_expectancy'
    group by all

    union all

    -- A life expectancy is not stated in years here, but as the multiple of the death schedule that gives it.
    -- Its weight is 1 because assumed_mortality has already made the gradual move from the launch's life expectancy.
    select
        scenario,
        assumption,
        level_rank,
        area,
        year,
        1 as stated_weight,
        death_multiple as stated_amount
    from {{ ref('assumed_mortality') }}
),

-- Each county's average `people` a year, over each span of years that a target names.
observed_averages as (
    {{ migration_averages(ref('observed_county_migration'), 'weighted_targets') }}
),

averages_by_county as (
    select
        weighted_targets.scenario,
        assumption,
        weighted_targets.level_rank,
        weighted_targets.year,
        county_fips,
        sum(weighted_targets.weight) as average_weight,
        sum(weighted_targets.weight * observed_averages.people) as average_amount
    from weighted_targets
    inner join counties_of_places using (area)
    inner join observed_averages using (assumption, first_year, last_year, county_fips)
    group by all
)

select
    scenario,
    assumption,
    year,
    counties_of_places.county_id,
    -- arg_min takes each field from the narrowest place, which has the lowest level_rank.
    struct_pack(
        level_rank := min(level_rank),
        stated_weight := arg_min(stated_by_place.stated_weight, level_rank),
        stated_amount := arg_min(stated_by_place.stated_amount, level_rank),
        average_weight := arg_min(coalesce(averages_by_county.average_weight, 0), level_rank),
        average_amount := arg_min(coalesce(averages_by_county.average_amount, 0), level_rank)
    ) as target
from stated_by_place
inner join counties_of_places using (area)
left join averages_by_county using (scenario, assumption, level_rank, year, county_fips)
group by scenario, assumption, year, counties_of_places.county_id
