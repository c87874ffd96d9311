-- Each method's main projection on past trends, in the published years.
-- A method steps five years at a time from its launch, such as 2023, 2028 and 2033. A published year that lies between
-- two steps, such as 2025, is interpolated.
-- One row for each method, published year, county and race.
--
-- `population` is a pyramid, and includes group quarters. `lower_80` and `upper_80` are pyramids for a method that has
-- low and high paths of its own, and are otherwise null.

-- The `weight` that each `step_year` has in each published `year`. A published year's weights sum to one.
-- A method has the regular years up to its last step. A method that takes controls has the controls' own years too.
-- `is_controlled` is true for a method that takes controls, and `last_year` is the end of the launch's last step.
-- From a launch in 2023, the year 2025 is 0.6 * 2023 + 0.4 * 2028.
with year_weights as (
    select
        launches.method,
        launches.launch_year,
        years.year,
        years.step_year,
        years.weight
    from {{ ref('method_launches') }} as launches
    inner join {{ ref('method_plan') }} as plan using (method)
    inner join {{ ref('year_steps') }} as years
        on if(years.is_regular, years.year <= launches.last_year, plan.is_controlled)
    where launches.is_main
),

weighted_steps as not materialized (
    select
        steps.method,
        year_weights.year,
        year_weights.weight,
        steps.county_race_id,
        steps.population,
        steps.lower_80,
        steps.upper_80
    from {{ ref('method_pyramids') }} as steps
    inner join year_weights
        on
            steps.method = year_weights.method
            and steps.launch_year = year_weights.launch_year
            and steps.year = year_weights.step_year
)

-- A published year that falls on a step is copied.
select
    method,
    year,
    population,
    lower_80,
    upper_80,
    county_race_id
from weighted_steps
where weight = 1

union all by name

-- Any other year is the weighted sum of the steps around it: sum_pyramids multiplies by the weight as it adds.
-- The `if` keeps a missing bound null, where the sum would be a list of 36 nulls.
select
    method,
    year,
    {{ sum_pyramids('population', 'weight') }} as population,
    if(count(lower_80) > 0, {{ sum_pyramids('lower_80', 'weight') }}, null) as lower_80,
    if(count(upper_80) > 0, {{ sum_pyramids('upper_80', 'weight') }}, null) as upper_80,
    county_race_id
from weighted_steps
where weight < 1
group by method, year, county_race_id

-- The order carries over to marts.projections, where it lets a query for one county skip the other counties.
order by method, county_race_id, year
