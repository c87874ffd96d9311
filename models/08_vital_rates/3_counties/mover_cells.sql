with people as (
    select
        cells.*,
        launch_cells.launch_year,
        launch_cells.in_households,
        launch_cells.in_group_quarters,
        {{ is_mother('cells') }} as is_mother,
        if(cells.age_start = 0, launch_cells.in_households, 0) as children,
        if(is_mother, launch_cells.in_households, 0) as women
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
),

families as (
    select
        state_race_id,
        coalesce(sum(sum(children)) over one_state / nullif(sum(sum(women)) over one_state, 0), 0) as all_races_cwr,
        {{ shrink('sum(children)', 'sum(women)', 'all_races_cwr') }} as cwr
    from people
    group by state_fips, state_race_id
    window one_state as (partition by state_fips)
)

select
    people.cell_id,
    people.next_cell_id,
    people.county_id,
    people.county_race_id,
    county_fips,
    launch_year,
    age_start,
    people.is_mother,
    rates.share_of_movers,
    people.sex,
    scales.death_multiple,
    families.cwr as children_per_woman,
    people.share_of_births,
    sum(people.in_households) over (partition by people.county_race_id) + 1e-9 as race_people,
    -- Null where no table tells them from the others.
    case
        when sum(people.in_group_quarters) over (partition by people.county_id) > 0 then people.in_group_quarters
    end as in_group_quarters
from people
inner join families using (state_race_id)
inner join {{ ref('mover_rates') }} as rates using (age_start)
inner join {{ ref('vital_scales') }} as scales using (launch_year, county_fips)
