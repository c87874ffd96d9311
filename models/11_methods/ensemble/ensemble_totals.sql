with trends as (
    select
        launch_year,
        year,
        county_id,
        any_value(launch_population) as launch_population,
        avg(population) as population
    from {{ ref('ensemble_trends') }}
    group by all
),

forecasts as (
    select
        launch_year,
        year,
        county_id,
        momentum.population as by_momentum,
        trends.population as by_trends,
        -- A large county's trend lasts; half of a small one's is chance.
        0.5 + 0.5 * trends.launch_population / (trends.launch_population + 100000) as weight,
        -- Unless it has been steady. That has helped for ten years and hurt after twenty, so it fades out by forty.
        weight + (1 - weight) * steady.steadiness * greatest(1 - (year - launch_year) / 40, 0) ** 2 as steady_weight
    from trends
    inner join {{ ref('ensemble_age_momentum') }} as momentum using (launch_year, year, county_id)
    inner join {{ ref('ensemble_steadiness') }} as steady using (launch_year, county_id)
)

select
    launch_year,
    year,
    county_id,
    steady_weight * by_trends + (1 - steady_weight) * by_momentum as population
from forecasts
