with controlled as (
    select
        state_cell_id,
        list(control_id order by control_id) as control_ids
    from {{ ref('control_members') }}
    where county_fips is null
    group by state_cell_id
)

select
    state_cell_id,
    min(state_cell_id) over (partition by state_cells.state_fips, state_cells.age_start, controlled.control_ids)
        as pool_id
from {{ ref('state_cells') }} as state_cells
left join controlled using (state_cell_id)
