-- Adding to_state_cell to a cell_id gives its state_cell_id. It is the same throughout a county, so it takes no room.
with pyramids as (
    select
        published.*,
        36 * (races.state_race_id - county_race_id) as to_state_cell
    from {{ ref('uncontrolled_pyramids') }} as published
    inner join {{ ref('county_races') }} as races using (county_race_id)
)

{{ cells_of('pyramids') }}
