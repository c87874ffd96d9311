-- Publishes the factors that keep an assumed fertility from changing the single ages of people born by the launch.
-- One row for each scenario that rests on assumptions, year, county, race and sex, for the one *mixed* age group that
-- has people born both before and after the launch. Every fifth year has no such group.
--
-- With fewer births than past trends, a mixed group is smaller, but its older ages are not. The factor restores the
-- group to the size that it would have had with the births of past trends, and the older ages are counted from that.
-- Births alone cannot give that size, because these scenarios add migrants as numbers and not in proportion. So it is
-- worked out from people whom the births do not touch. A group's *multiple* is its people over those on past trends:
--
--     usual people = the group on past trends × its multiple in the last year before it became mixed
--                    × the change in the next older group's multiple since that year
--     factor       = usual people / the group's people
--
-- For example, two years after the launch the group 0-4 has 400 children, against 500 on past trends. Both had 520 at
-- the launch, and migration has since raised the group 5-9 by 2%. The usual people are 510, and the factor is 1.275.
--
-- The table is empty unless the launch year is a multiple of five. From any other launch, the year before a group
-- becomes mixed is not published, and the line between published years has already put later births into it. The
-- factors would carry that error forward, so the births alone do better.

-- The usual people grow by at most this share of the unmixed group each year, which doubles it in five. Otherwise a
-- tiny cell that fills up with babies would seem to have many older children too.
{% set fastest_growth = 0.2 %}

with past_trends as (
    select * from {{ ref('mixed_groups') }}
    where scenario = 'uncontrolled'
),

-- A group that is empty on past trends has a multiple of 1.
multiples as (
    select
        assumed.*,
        past_trends.mixed_group as on_past_trends,
        coalesce(assumed.mixed_group / nullif(past_trends.mixed_group, 0), 1) as mixed_multiple,
        coalesce(assumed.older_group / nullif(past_trends.older_group, 0), 1) as older_multiple
    from {{ ref('mixed_groups') }} as assumed
    inner join past_trends using (method, year, county_race_id, sex)
    where assumed.scenario != 'uncontrolled'
),

unmixed as (
    select * from multiples
    where years_mixed = 0
),

factors as (
    select
        mixed.*,
        coalesce(mixed.older_multiple / nullif(unmixed.older_multiple, 0), 1) as older_change,
        least(
            mixed.on_past_trends * unmixed.mixed_multiple * older_change,
            unmixed.mixed_group * (1 + {{ fastest_growth }} * mixed.years_mixed)
        ) as usual_people,
        usual_people / mixed.mixed_group as factor
    from multiples as mixed
    inner join unmixed using (method, scenario, county_race_id, sex, age_start)
    where mixed.years_mixed > 0 and mixed.mixed_group > 0
)

select
    runs.method,
    runs.scenario,
    factors.year,
    races.county_fips,
    races.race,
    factors.sex,
    factors.age_start,
    -- Single precision halves the table, and is exact to seven digits.
    factors.factor::float as factor
from factors
inner join {{ ref('county_races') }} as races using (county_race_id)
-- A what-if has its base's factors, because its own children are already known by single age.
inner join {{ ref('scenario_runs') }} as runs on factors.method = runs.method and factors.scenario = runs.base_scenario
order by runs.method, runs.scenario, factors.year, races.county_fips, races.race, factors.sex
