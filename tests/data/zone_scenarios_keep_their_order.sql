-- Over all commuting zones, the cohort-component scenarios must rank as their names say: higher fertility gives no
-- fewer people, and higher mortality no more. The migration scenarios only redistribute people, so they share a total.

with totals as (
    select
        fertility,
        mortality,
        migration,
        year,
        sum(population) as population,
        list_position(['low', 'average', 'high'], fertility) as fertility_rank,
        list_position(['low', 'average', 'high'], mortality) as mortality_rank
    from {{ ref('zone_projections') }}
    group by fertility, mortality, migration, year
),

national_groups as (
    select
        steps.run_id,
        steps.year,
        {{ unnest_ids('races.national_race_id') }} as national_group_id,
        unnest({{ sum_pyramids('steps.population') }}) as households
    from {{ ref('cohort_component_steps') }} as steps
    inner join {{ ref('cohort_component_county_races') }} as races using (county_race_id)
    group by steps.run_id, steps.year, races.national_race_id
),

-- Migration can empty a group in a very small history, and calibration cannot refill it.
emptied as (
    select national_groups.year
    from national_groups
    inner join {{ ref('cohort_component_runs') }} as runs on national_groups.run_id = runs.run_id
    where runs.is_main
    group by runs.fertility, runs.mortality, national_groups.year, national_groups.national_group_id
    having min(national_groups.households) = 0 and max(national_groups.households) > 0
),

compared as (
    select
        *,
        max(population) over (partition by year, fertility, mortality) as with_any_migration,
        lag(population) over (partition by year, mortality, migration order by fertility_rank) as with_fewer_births,
        lag(population) over (partition by year, fertility, migration order by mortality_rank) as with_fewer_deaths
    from totals
    anti join emptied on abs(totals.year - emptied.year) < 5
)

select * from compared
where
    {{ differs('population', 'with_any_migration') }}
    or population < with_fewer_births * (1 - 1e-9)
    or population > with_fewer_deaths * (1 + 1e-9)
