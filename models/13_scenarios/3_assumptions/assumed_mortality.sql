with trends as (
    select
        *,
        unnest([county_fips, state_fips, 'All']) as area
    from {{ ref('assumed_past_trends') }}
),

lines as (
    select
        scenario,
        assumption,
        level_rank,
        area,
        year,
        sum(weight) as weight,
        sum(weight * value) as amount
    from {{ ref('assumption_target_weights') }}
    where assumption = 'life_expectancy'
    group by all
),

schedules as (
    {{ schedules_of('trends') }}
),

launch_multiples as (
    select
        area,
        weighted_avg(multiple, expected_deaths) as multiple
    from trends
    semi join lines using (area)
    where years = 0
    group by area
),

targets as (
    select
        lines.*,
        lines.amount + (1 - lines.weight) * {{ life_expectancy('schedules', 'launch.multiple') }} as target
    from lines
    inner join launch_multiples as launch using (area)
    inner join schedules on schedules.years = 0
),

-- Life expectancy has no inverse in closed form, so it is looked up among multiples 2% apart.
grid as (
    select
        schedules.year,
        exp(steps.step / 50) as multiple,
        {{ life_expectancy('schedules', 'multiple') }} as life_expectancy
    from schedules
    cross join range(-200, 201) as steps (step)
    where exists (from lines)
),

spans as (
    select
        *,
        lead(life_expectancy) over (partition by year order by multiple) as shorter
    from grid
)

select
    targets.* exclude (weight, amount, target),
    1 as weight,
    spans.multiple
    * exp((spans.life_expectancy - targets.target) / (spans.life_expectancy - spans.shorter) / 50) as amount
from targets
inner join spans
    on targets.year = spans.year and targets.target <= spans.life_expectancy and targets.target > spans.shorter
