with years as (
    select
        launch_year,
        basis_id,
        unnest(range(launch_year - 40, launch_year + 1)) as year
    from {{ ref('ensemble_launches') }}
),

pairs as (
    select
        years.*,
        -- A pair of years counts half as much for each five years of age; after forty it hardly counts at all.
        0.5 ** ((years.launch_year - years.year) / 5) as weight,
        -- For the old, a pair that touches the pandemic counts only where there is no other.
        weight * if({{ is_in_pandemic('years.year - 5', 'years.year') }}, 1e-9, 1) as weight_for_old
    from years
    semi join {{ ref('history_years') }} as earlier on years.year - 5 = earlier.year
    semi join {{ ref('history_years') }} as later on years.year = later.year
)

select
    *,
    year = launch_year as is_latest,
    weight_for_old = max(weight_for_old) over (partition by launch_year) as is_latest_for_old
from pairs
