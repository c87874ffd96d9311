with national_groups as (
    select
        fertility,
        mortality,
        migration,
        year,
        sex,
        age_start,
        race,
        sum(population) as population
    from {{ ref('zone_projections') }}
    group by all
),

totals as (
    select
        fertility,
        mortality,
        migration,
        year,
        sum(population) as population,
        list_position(['low', 'average', 'high'], fertility) as fertility_rank,
        list_position(['low', 'average', 'high'], mortality) as mortality_rank
    from national_groups
    group by fertility, mortality, migration, year
),

-- Migration can empty a group in a very small history, and calibration cannot refill it.
emptied as (
    select year from national_groups
    group by fertility, mortality, year, race, sex, age_start
    having min(population) = 0 and max(population) > 0
),

compared as (
    select
        *,
        max(population) over (partition by year, fertility, mortality) as with_any_migration,
        lag(population) over (partition by year, mortality, migration order by fertility_rank) as with_fewer_births,
        lag(population) over (partition by year, fertility, migration order by mortality_rank) as with_fewer_deaths
    from totals
    anti join emptied using (year)
)

select * from compared
where
    {{ differs('population', 'with_any_migration') }}
    or population < with_fewer_births * (1 - 1e-9)
    or population > with_fewer_deaths * (1 + 1e-9)
