with years as (
    select
        launches.method,
        launches.launch_year,
        years.*
    from {{ ref('method_launches') }} as launches
    inner join {{ ref('method_plan') }} as plan using (method)
    inner join {{ ref('year_steps') }} as years
        on if(years.is_regular, years.year <= launches.last_year, plan.is_controlled)
    where launches.is_main
),

steps as not materialized (
    select
        paths.method,
        years.year,
        years.weight,
        paths.* exclude (method, launch_year, year)
    from {{ ref('method_pyramids') }} as paths
    inner join years
        on paths.method = years.method and paths.launch_year = years.launch_year and paths.year = years.step_year
)

select * exclude (weight) from steps
where weight = 1

union all by name

select
    method,
    year,
    county_race_id,
    {% for bound in ['lower_80', 'upper_80'] %}
        if(count({{ bound }}) > 0, {{ sum_pyramids(bound, 'weight') }}, null) as {{ bound }},
    {% endfor %}
    {{ sum_pyramids('population', 'weight') }} as population
from steps
where weight < 1
group by method, year, county_race_id

-- The order carries over to marts.projections, where it lets a county's query skip the other counties.
order by method, county_race_id, year
