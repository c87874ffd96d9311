with families as (
    select
        launch_cells.launch_year,
        cells.state_fips,
        cells.county_id,
        cells.county_race_id,
        cells.state_race_id,
        sum(if(cells.age_start = 0, launch_cells.in_households, 0)) as children,
        sum(if({{ is_mother('cells') }}, launch_cells.in_households, 0)) as women
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('ensemble_launches') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

against_state as (
    select
        *,
        coalesce(sum(children) over state_race / nullif(sum(women) over state_race, 0), 0) as state_cwr,
        coalesce(sum(children) over whole_state / nullif(sum(women) over whole_state, 0), 0) as all_races_cwr
    from families
    window
        state_race as (partition by launch_year, state_race_id),
        whole_state as (partition by launch_year, state_fips)
)

select
    launch_year,
    county_race_id,
    all_races_cwr,
    {{ shrink('sum(children) over county', 'sum(women * state_cwr) over county', 1) }} as county_effect,
    {{ shrink('children', 'women', 'state_cwr * county_effect') }} as cwr
from against_state
window county as (partition by launch_year, county_id)
