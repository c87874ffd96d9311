{% set mobility_here = mobility(age_at()) %}

with own_rates as not materialized (
    select * from {{ ref('ensemble_rates') }}
    where path = 'own'
),

households as (
    {% call step_cohorts('own_rates', mothers=mothers_ages(), hazards=ref('cohort_hazards')) %}
        -- Each step brings every race to its total. Migration makes the gap, so it falls mostly on the young.
        -- A group's own cohorts at most double in a step: one old man must not become twenty.
        with gaps as materialized (
            select
                stepped.* exclude (before, survivors),
                list_sum(stepped.population) as people,
                {{ pyramid('stepped.population[age_sex] * ' ~ mobility_here) }} as mobile,
                least(totals.population, 2 * people) as held,
                totals.population - held as newcomers,
                coalesce((held / nullif(people, 0)) ** (people / list_sum(mobile)), 0) as full_factor
            from stepped
            inner join {{ ref('ensemble_race_totals') }} as totals using (launch_year, year, county_race_id)
        ),

        migrated as (
            select
                *,
                {{ pyramid('population[age_sex] * full_factor ** ' ~ mobility_here) }} as migrated,
                coalesce(held / nullif(list_sum(migrated), 0), 0) as scale
            from gaps
        ),

        -- Any more have the ages of the county's movers.
        movers as (
            select
                launch_year,
                county_id,
                {{ sum_pyramids('mobile') }} as movers,
                nullif(sum(list_sum(mobile)), 0) as all_movers
            from gaps
            group by launch_year, county_id
        )

        select
            * replace (
                {{ pyramid('migrated[age_sex] * scale + coalesce(newcomers * movers[age_sex] / all_movers, 0)') }} as population
            )
        from migrated
        inner join movers using (launch_year, county_id)
    {% endcall %}
)

select
    'ensemble' as method,
    launch_year,
    year,
    county_race_id,
    population
from households
