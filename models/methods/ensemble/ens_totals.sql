with trends as (
    select
        launch_year,
        year,
        county_id,
        avg(population) as population,
        -- A large county's trend lasts; half of a small one's is chance.
        0.5 + 0.5 * any_value(launch_population / (launch_population + 100000)) as weight
    from {{ ref('ens_trends') }}
    group by all
)

select
    launch_year,
    year,
    county_id,
    trends.weight * trends.population + (1 - trends.weight) * momentum.population as population
from trends
inner join {{ ref('ens_age_momentum') }} as momentum using (launch_year, year, county_id)
