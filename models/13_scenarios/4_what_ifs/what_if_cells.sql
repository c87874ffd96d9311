with differences as (
    select
        path,
        year,
        cell_id,
        sum(people) as people
    from {{ ref('what_if_differences') }}
    group by all
)

select
    runs.method,
    runs.scenario,
    bases.year,
    cell_id,
    greatest(bases.population + coalesce(differences.people, 0), 0) as population
from {{ ref('what_if_base_cells') }} as bases
left join differences using (path, year, cell_id)
inner join {{ ref('what_if_paths') }} as runs using (path)
semi join {{ ref('scenario_years') }} as years on runs.base_scenario = years.scenario and bases.year = years.year
