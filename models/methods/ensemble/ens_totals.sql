with trends as (
    select
        launch_year,
        year,
        county_id,
        any_value(launch_population) as launch_population,
        avg(population) as population
    from {{ ref('ens_trends') }}
    group by all
),

forecasts as (
    select
        launch_year,
        year,
        county_id,
        momentum.population as by_momentum,
        trends.population - momentum.population as trend_lead,
        trend_lead - lag(trend_lead, 1, 0) over in_order as lead_gained,
        -- A large county's trend lasts; half of a small one's is chance.
        0.5 + 0.5 * trends.launch_population / (trends.launch_population + 100000) as weight,
        -- Unless it has been steady, which tells most of the first step, and half as much of each later one.
        (1 - weight) * 0.7 * steady.steadiness * 0.5 ** ((year - launch_year) / 5 - 1) as added_weight
    from trends
    inner join {{ ref('ens_age_momentum') }} as momentum using (launch_year, year, county_id)
    inner join {{ ref('ens_steadiness') }} as steady using (launch_year, county_id)
    window in_order as (partition by launch_year, county_id order by year)
)

select
    launch_year,
    year,
    county_id,
    greatest(by_momentum + sum((weight + added_weight) * lead_gained) over since_launch, 0) as population
from forecasts
window since_launch as (partition by launch_year, county_id order by year)
