-- What the blend made of the last observed decade, for comparison.
select
    paths.year,
    cells.county_fips,
    ages.age_start,
    sum(paths.population) as population
from {{ ref('cell_paths') }} as paths
semi join {{ ref('method_launches') }} as launches
    on
        launches.method = 'age_trees'
        and paths.launch_year = launches.launch_year - 10
        and paths.year = launches.launch_year
inner join {{ ref('cells') }} as cells on paths.cell_id = cells.cell_id
inner join {{ ref('broad_age_groups') }} as ages on cells.age_start between ages.age_start and ages.age_end
where paths.method = 'blend'
group by all
