-- The ensemble's projected household population of each county, to which its races and ages are then fitted.
-- It is a weighted mean of two forecasts: the county's past trends, and its *momentum*, which is what its age structure
-- alone implies. The trends weigh more in a large county, and in one that has changed steadily.
-- One row for each launch, projected year and county.

{# About half of a small county's trend has proved to be chance, and little of a large county's. So the weight of the
   trends rises with size: from 1/2 in the smallest counties, through 3/4 at 100,000 people, toward 1. #}
{% set least_trend_weight = 0.5 %}
{% set halfway_population = 100000 %}
{# Steadiness has helped forecasts for ten years and hurt them after twenty, so its effect fades out by forty. #}
{% set steadiness_fade_years = 40 %}

-- The macro extrapolates each county along its last 2, 5, 15 and 30 years, and gives a row for each of the four.
-- `extrapolated` is the people in `year`, which is every fifth year after the launch, and `at_launch` those at launch.
-- Growth goes on in a straight line and decline at a constant rate, and both slow after 15 years.
with trends as (
    {{ four_trends(
        history=ref('ensemble_past_totals'), key='county_id', value='population', launches=ref('ensemble_launches')
    ) }}
),

mean_trends as (
    select
        launch_year,
        year,
        county_id,
        any_value(at_launch) as launch_population,
        avg(extrapolated) as by_trends
    from trends
    group by all
),

-- Steadiness runs from 0, if a county's past gains and losses cancel, to 1, if it has only gained or only lost.
-- It moves up to that share of the momentum's weight over to the trends. `fade` is 1 at the launch, 1/4 after 20 years
-- and 0 from 40. So with 100,000 people and a steadiness of 0.8, trend_weight at 20 years is 0.75 + 0.25 * 0.8 / 4.
weighted_forecasts as (
    select
        launch_year,
        year,
        county_id,
        mean_trends.by_trends,
        momentum.population as by_momentum,
        {{ least_trend_weight }} + (1 - {{ least_trend_weight }})
        * mean_trends.launch_population / (mean_trends.launch_population + {{ halfway_population }}) as weight_by_size,
        greatest(1 - (year - launch_year) / {{ steadiness_fade_years }}, 0) ** 2 as fade,
        weight_by_size + (1 - weight_by_size) * steady.steadiness * fade as trend_weight
    from mean_trends
    inner join {{ ref('ensemble_age_momentum') }} as momentum using (launch_year, year, county_id)
    inner join {{ ref('ensemble_steadiness') }} as steady using (launch_year, county_id)
)

select
    launch_year,
    year,
    county_id,
    trend_weight * by_trends + (1 - trend_weight) * by_momentum as population
from weighted_forecasts
