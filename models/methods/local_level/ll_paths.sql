with chosen as (
    select
        launch_year,
        households.year,
        cell_id,
        max(households.population) filter (where households.path = choices.middle_path) as middle,
        max(households.population) filter (where households.path = choices.low_path) as low,
        max(households.population) filter (where households.path = choices.high_path) as high
    from {{ ref('ll_households') }} as households
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('ll_choices') }} as choices using (launch_year, county_race_id)
    where households.path in (choices.middle_path, choices.low_path, choices.high_path)
    group by all
)

select
    'local_level' as method,
    launch_year,
    chosen.year,
    cell_id,
    chosen.middle + launch_cells.in_group_quarters as population,
    chosen.low + launch_cells.in_group_quarters as lower_80,
    greatest(chosen.high, chosen.middle) + launch_cells.in_group_quarters as upper_80
from chosen
inner join {{ ref('launch_cells') }} as launch_cells using (launch_year, cell_id)
