-- The ensemble's projected household population of each county and race: the county's total, divided among its races.
-- Each race's share follows its own past trends, pulled toward the typical change in counties with a similar share.
-- One row for each launch, projected year, county and race.

{# A large group's own trend lasts, but a small group's is mostly chance. So the weight of the group's own trend rises
   with its size: from 0.3 in the smallest groups, through 0.6 at 5,000 people, toward 0.9. #}
{% set least_own_weight = 0.3 %}
{% set most_added_weight = 0.6 %}
{% set halfway_population = 5000 %}
{# Counties are ranked by each race's share and cut into bands, so each is compared with the most similar 5%. #}
{% set share_bands = 20 %}
{# Shares are rounded for ranking, so that floating-point noise does not decide a tie. #}
{% set share_decimals = 9 %}

-- Each race's share of its county in the launch year, from 0 to 1. `past.population` is the race's people then.
with launch_shares as (
    select
        launches.launch_year,
        past.county_id,
        past.county_race_id,
        races.race,
        past.share as launch_share,
        {{ least_own_weight }}
        + {{ most_added_weight }} * past.population / (past.population + {{ halfway_population }}) as own_weight,
        ntile({{ share_bands }}) over (
            partition by launches.launch_year, races.race
            order by round(past.share, {{ share_decimals }}), past.county_id
        ) as share_band
    from {{ ref('ensemble_past_races') }} as past
    inner join {{ ref('ensemble_launches') }} as launches
        on past.basis_id = launches.basis_id and past.year = launches.launch_year
    inner join {{ ref('county_races') }} as races on past.county_race_id = races.county_race_id
),

-- The macro extrapolates each share along its last 2, 5, 15 and 30 years, and gives a row for each of the four.
-- `extrapolated` is the share in `year`, which is every fifth year after the launch. A rise goes on in a straight line
-- and a fall at a constant rate, and both slow after 15 years.
trends as (
    {{ four_trends(
        history=ref('ensemble_past_races'), key='county_race_id', value='share', launches=ref('ensemble_launches')
    ) }}
),

mean_trends as (
    select
        launch_year,
        year,
        county_race_id,
        avg(extrapolated) as trend_share
    from trends
    group by all
),

own_trends as (
    select * from mean_trends
    inner join launch_shares using (launch_year, county_race_id)
),

-- The median change since the launch among the counties of a band, both as a difference and as a ratio.
-- The ratio leaves out counties that had none of the race at the launch.
typical_changes as (
    select
        launch_year,
        year,
        race,
        share_band,
        median(trend_share - launch_share) as difference,
        median(trend_share / nullif(launch_share, 0)) as ratio
    from own_trends
    group by all
),

-- A typical gain acts as a difference and a typical loss as a ratio, so that no race is driven to zero.
-- If the band typically gains 0.02, a share of 0.10 becomes 0.12. If it typically loses a tenth, 0.10 becomes 0.09.
weighted_shares as (
    select
        launch_year,
        year,
        own.county_id,
        own.county_race_id,
        if(typical.difference >= 0, own.launch_share + typical.difference, own.launch_share * typical.ratio)
            as typical_share,
        own.own_weight * own.trend_share + (1 - own.own_weight) * typical_share as share
    from own_trends as own
    inner join typical_changes as typical using (launch_year, year, race, share_band)
)

-- A county's shares are scaled to sum to one. If all of them are zero, the races get equal parts.
select
    launch_year,
    year,
    weighted_shares.county_race_id,
    coalesce(
        totals.population * weighted_shares.share / nullif(sum(weighted_shares.share) over county, 0),
        totals.population / count(*) over county
    ) as population
from weighted_shares
inner join {{ ref('ensemble_totals') }} as totals using (launch_year, year, county_id)
window county as (partition by launch_year, year, county_id)
