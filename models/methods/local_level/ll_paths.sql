with chosen as (
    select
        launch_year,
        households.year,
        cell_id,
        max(households.population) filter (where households.path = choices.middle_path) as middle,
        max(households.population) filter (where households.path = choices.low_path) as low,
        max(households.population) filter (where households.path = choices.high_path) as high
    from {{ ref('ll_people') }} as households
    inner join {{ ref('cells') }} using (cell_id)
    inner join {{ ref('ll_choices') }} as choices using (launch_year, county_race_id)
    where households.path in (choices.middle_path, choices.low_path, choices.high_path)
    group by all
)

select
    'local_level' as method,
    launch_year,
    year,
    cell_id,
    middle as population,
    low as lower_80,
    greatest(high, middle) as upper_80
from chosen
