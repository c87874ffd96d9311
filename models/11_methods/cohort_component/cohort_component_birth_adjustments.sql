-- The two factors that turn national birth rates into a county's, in the cohort-component method. Both compare the
-- births observed in the five years before the launch with the births that national rates predict for those years.
-- One row for each launch, county and race.
--
--   race_adjustment    Observed over predicted births for the race, in all counties together. It is needed because
--                      birth rates are by the mother's race, while children are counted by their own race.
--   county_adjustment  Observed over expected births for the county and race, after the race_adjustment.
--                      A small group takes its whole county's ratio, and the ratio is capped.
--
-- Observed births are registered ones or, failing those, the births that the children under five imply.
-- Where no births are predicted, there is nothing to compare, and the factor is 1.

{# With fewer expected births than this, chance alone moves a ratio by over a tenth.
   The whole county's ratio is used then. #}
{% set fewest_births = 100 %}
{# The method's cap on how far a county's fertility may exceed the nation's. See docs/methods/cohort-component.md. #}
{% set most_county_adjustment = 1.5 %}

with adjusted_for_race as (
    select
        *,
        coalesce(sum(observed_births) over one_race / nullif(sum(predicted_births) over one_race, 0), 1)
            as race_adjustment,
        predicted_births * race_adjustment as expected_births
    from {{ ref('cohort_component_past_births') }}
    window one_race as (partition by launch_year, race)
)

select
    launch_year,
    county_race_id,
    race_adjustment,
    least(
        case
            when expected_births >= {{ fewest_births }} then observed_births / expected_births
            else coalesce(sum(observed_births) over county / nullif(sum(expected_births) over county, 0), 1)
        end,
        {{ most_county_adjustment }}
    ) as county_adjustment
from adjusted_for_race
window county as (partition by launch_year, county_fips)
