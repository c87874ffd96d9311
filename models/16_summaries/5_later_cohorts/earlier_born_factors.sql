-- Keeps a scenario's births from changing the single ages of people who were born by the launch.
-- One row for each method, scenario and county. The factors are a list of years, from the one after the launch.
--
-- In four years of five, one age group is *mixed*: its younger ages were born after the launch, and its older ages by
-- then. Two years after the launch, that is the group 0-4. If a scenario has fewer births than past trends, the mixed
-- group is smaller, but its older ages are not. The factor restores the group to the size that it would have had with
-- the births of past trends, so that those older ages can be counted from it.
--
-- A scenario's migration changes the next older group too, and its births do not. So the births show in this ratio:
--
--     relative size = (mixed group / next older group) in the scenario / the same on past trends
--     factor        = relative size in the last year before the group became mixed / relative size now
--
-- Past trends always have a factor of 1. So does a year with no mixed group, and a county with an empty group.

with published_years as (
    select
        ages.method,
        ages.scenario,
        ages.county_fips,
        timeline.launch_year,
        ages.year as published_year,
        ages.population as groups,
        -- The last published year has no next one, and stands for itself alone.
        lead(ages.year, 1, ages.year + 1) over in_order as next_published_year,
        lead(ages.population, 1, ages.population) over in_order as next_groups
    from {{ ref('scenario_county_ages') }} as ages
    cross join {{ ref('timeline') }} as timeline
    window in_order as (partition by ages.method, ages.scenario, ages.county_fips order by ages.year)
),

every_year as (
    select
        *,
        unnest(range(published_year, next_published_year)) as year
    from published_years
),

-- The groups lie on a straight line between the published years, as they do in the stored macros.
mixed_groups as (
    select
        method,
        scenario,
        county_fips,
        year,
        -- The mixed group's position in the list of groups, which counts from 1.
        (year - launch_year) // 5 + 1 as mixed,
        (year - published_year) / (next_published_year - published_year) as share_of_way,
        groups[mixed] + share_of_way * (next_groups[mixed] - groups[mixed]) as mixed_group,
        groups[mixed + 1] + share_of_way * (next_groups[mixed + 1] - groups[mixed + 1]) as older_group
    from every_year
),

-- Each list begins with the launch year.
ratio_lists as (
    select
        method,
        scenario,
        county_fips,
        list(nullif(mixed_group, 0) / nullif(older_group, 0) order by year) as ratios
    from mixed_groups
    group by all
),

relative_sizes as (
    select
        method,
        scenarios.scenario,
        county_fips,
        [scenarios.ratios[n] / past_trends.ratios[n] for n in range(1, len(scenarios.ratios) + 1)] as sizes
    from ratio_lists as scenarios
    inner join (select * from ratio_lists where scenario = 'uncontrolled') as past_trends using (method, county_fips)
)

select
    method,
    scenario,
    county_fips,
    -- A group is last unmixed a multiple of five years after the launch.
    [coalesce(sizes[years // 5 * 5 + 1] / sizes[years + 1], 1) for years in range(1, len(sizes))] as factors
from relative_sizes
