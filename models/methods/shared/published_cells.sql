with paths as not materialized (
    select * from {{ ref('cell_paths') }}
),

years as (
    select
        launches.method,
        years.*
    from {{ ref('method_launches') }} as launches
    inner join {{ ref('published_years') }} as years
        on launches.launch_year = years.launch_year and launches.last_year >= years.year
    where launches.is_main and years.is_regular
),

years_after as (
    select
        years.method,
        years.year,
        paths.* exclude (method, launch_year, year)
    from paths
    inner join years
        on
            paths.method = years.method
            and paths.launch_year = years.launch_year
            and paths.year = years.grid_year_before + 5
    where years.weight_of_year_after > 0
),

every_year as (
    select
        years.method,
        years.year,
        paths.cell_id,
        paths.population
        + coalesce(years.weight_of_year_after * (years_after.population - paths.population), 0) as population,
        paths.lower_80
        + coalesce(years.weight_of_year_after * (years_after.lower_80 - paths.lower_80), 0) as lower_80,
        paths.upper_80
        + coalesce(years.weight_of_year_after * (years_after.upper_80 - paths.upper_80), 0) as upper_80
    from paths
    inner join years
        on paths.method = years.method and paths.launch_year = years.launch_year and paths.year = years.grid_year_before
    left join years_after
        on years.method = years_after.method and years.year = years_after.year and paths.cell_id = years_after.cell_id

    union all by name

    select * from {{ if_needed('own_year_cells', 'method text, year int, cell_id int, population double') }}
),

methods as (
    select
        method,
        row_number() over (order by method) << 48 as place
    from {{ ref('method_launches') }}
    where is_main
)

select every_year.*
from every_year
inner join methods using (method)
-- The order carries over to marts.projections, where it lets a county's query skip the other counties.
-- It is by method, cell and year, as one number, which sorts twice as fast.
order by methods.place + (every_year.cell_id::bigint << 12) + every_year.year
