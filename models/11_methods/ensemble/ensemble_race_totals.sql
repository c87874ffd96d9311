with at_launch as (
    select
        launches.launch_year,
        past.county_id,
        past.county_race_id,
        races.race,
        past.share as launch_share,
        -- A large group's own trend lasts; a small one's is mostly chance.
        0.3 + 0.6 * past.population / (past.population + 5000) as weight,
        ntile(20) over (partition by launches.launch_year, races.race order by round(past.share, 9), past.county_id)
            as like_counties
    from {{ ref('ensemble_past_races') }} as past
    inner join {{ ref('ensemble_launches') }} as launches
        on past.basis_id = launches.basis_id and past.year = launches.launch_year
    inner join {{ ref('county_races') }} as races on past.county_race_id = races.county_race_id
),

trends as (
    select * from {{ ref('ensemble_share_trends') }}
    inner join at_launch using (launch_year, county_race_id)
),

usual as (
    select
        launch_year,
        year,
        race,
        like_counties,
        median(share - launch_share) as change,
        median(share / nullif(launch_share, 0)) as ratio
    from trends
    group by all
),

-- The usual gain acts as a difference and the usual loss as a ratio, so that no race is driven to zero.
shrunk as (
    select
        launch_year,
        year,
        trends.county_id,
        trends.county_race_id,
        trends.weight * trends.share + (1 - trends.weight)
        * if(usual.change >= 0, trends.launch_share + usual.change, trends.launch_share * usual.ratio) as share
    from trends
    inner join usual using (launch_year, year, race, like_counties)
)

select
    launch_year,
    year,
    shrunk.county_race_id,
    coalesce(
        totals.population * shrunk.share / nullif(sum(shrunk.share) over county, 0),
        totals.population / count(*) over county
    ) as population
from shrunk
inner join {{ ref('ensemble_totals') }} as totals using (launch_year, year, county_id)
window county as (partition by launch_year, year, county_id)
