with years as (
    select
        launch_year,
        year
    from {{ ref('published_years') }}
    union
    select
        launch_year,
        launch_year + unnest({{ tested_horizons() }})
    from {{ ref('launches') }}
),

placed as (
    select
        learned.*,
        years.year,
        years.year - years.launch_year as horizon,
        5 * len(learned.widths) as tested_horizon,
        [0] || learned.widths as knots,
        horizon // 5 + 1 as knot
    from {{ ref('learned_widths') }} as learned
    inner join years on learned.launch_year = years.launch_year
)

select
    method,
    launch_year,
    year,
    level,
    part,
    size_class,
    case
        when horizon < tested_horizon then knots[knot] + (knots[knot + 1] - knots[knot]) * (horizon % 5) / 5
        -- Between a random walk (power 1/2) and a wrong trend (power 1), as county errors have grown.
        else knots[-1] * (horizon / tested_horizon) ** 0.75
    end as width,
    horizon > tested_horizon as is_extrapolated
from placed
