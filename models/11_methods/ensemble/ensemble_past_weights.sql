-- How much each part of the history counts when the ensemble averages past cohort changes. Recent years count most.
-- A cohort change is observed between a pair of years that are five years apart.
-- One row for each launch and pair of years. `year` is the later year of the pair.
--
-- `weight` is for most ages, and `is_latest` marks the pair that ends in the launch year.
-- `weight_for_old` and `is_latest_for_old` are for ages 60 and over. They avoid the pandemic, whose deaths would
-- otherwise be taken for lasting out-migration. So is_latest_for_old marks the latest pair that does not touch the
-- pandemic or, if all do, the latest pair. Weights are relative, and do not sum to one.

{# A pair counts half as much for every five years that it ends before the launch: 1, 0.5, 0.25 and so on. #}
{% set half_life_years = 5 %}
{# An older pair than this would hardly count at all. #}
{% set most_years_back = 40 %}
{# This is tiny but not zero, so that a pair that touches the pandemic counts only where there is no other pair. #}
{% set pandemic_discount = 1e-9 %}

with recent_years as (
    select
        launch_year,
        basis_id,
        unnest(range(launch_year - {{ most_years_back }}, launch_year + 1)) as year
    from {{ ref('ensemble_launches') }}
),

-- The history must have both years of a pair.
pairs as (
    select
        recent_years.*,
        0.5 ** ((recent_years.launch_year - recent_years.year) / {{ half_life_years }}) as weight,
        -- The macro is true if any year from the pair's first to its last is 2020, 2021 or 2022.
        weight * if({{ is_in_pandemic('recent_years.year - 5', 'recent_years.year') }}, {{ pandemic_discount }}, 1)
            as weight_for_old
    from recent_years
    semi join {{ ref('history_years') }} as earlier on recent_years.year - 5 = earlier.year
    semi join {{ ref('history_years') }} as later on recent_years.year = later.year
)

select
    launch_year,
    basis_id,
    year,
    weight,
    weight_for_old,
    year = launch_year as is_latest,
    weight_for_old = max(weight_for_old) over (partition by launch_year) as is_latest_for_old
from pairs
