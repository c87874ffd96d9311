-- The past child-woman ratios that the method local_level forecasts, on a scale that keeps its forecasts within bounds.
-- One row for each launch, year of the history up to that launch, county and race.
--
--   cwr              The children aged 0-4 for each woman aged 15-49, in the restated household population.
--                    The macro ratio_to divides the two, and gives zero where there is less than half a woman.
--   lowest, highest  The bounds on the ratio. They are the same in every year of a series.
--   logit            The ratio on a scale that runs from minus infinity at `lowest` to infinity at `highest`.
--                    This is the column that is forecast, and local_level_rates turns the forecast back into a ratio.

{# Hauer's draft of 2018 bounds the ratio between this value and the maximum of the series. #}
{% set draft_lower_bound = 0.14 %}
{# A logit is infinite on a bound. So each bound keeps a margin from the data, of this share of the range. #}
{% set margin_share = 0.05 %}
{# This keeps the margin above zero where a series has no range. #}
{% set least_margin = 1e-6 %}

with ratios as (
    select
        launches.launch_year,
        past.year,
        past.county_race_id,
        {{ ratio_to('past.children', 'past.women') }} as cwr
    from {{ ref('children_and_women') }} as past
    inner join {{ ref('local_level_launches') }} as launches
        on past.basis_id = launches.basis_id and past.year <= launches.launch_year
),

with_extremes as (
    select
        *,
        min(cwr) over series as least_cwr,
        max(cwr) over series as greatest_cwr
    from ratios
    window series as (partition by launch_year, county_race_id)
),

-- The lower bound is the draft's, unless the series comes within the margin of it or goes below it. It can be negative.
with_bounds as (
    select
        *,
        {{ margin_share }} * (greatest_cwr - least(least_cwr, {{ draft_lower_bound }})) + {{ least_margin }} as margin,
        least(least_cwr - margin, {{ draft_lower_bound }}) as lowest,
        greatest_cwr + margin as highest
    from with_extremes
)

select
    launch_year,
    year,
    county_race_id,
    cwr,
    lowest,
    highest,
    ln((cwr - lowest) / (highest - cwr)) as logit
from with_bounds
