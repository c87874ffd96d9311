with timeline as (
    select * from {{ ref('timeline') }}
),

years as (
    select
        launch_year,
        unnest([launch_year] || generate_series(launch_year // 5 * 5 + 5, horizon_year, 5))::int as year
    from timeline
)

-- Methods step on the launch's own grid; a published year lies between two of its years.
select
    launch_year,
    year,
    year - (year - launch_year) % 5 as grid_year_before,
    (year - grid_year_before) / 5 as weight_of_year_after
from years
