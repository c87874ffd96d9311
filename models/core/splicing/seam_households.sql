with households as (
    select
        bases.basis_id,
        seam_cells.seam_year,
        seam_cells.cell_id,
        greatest(seam_cells.by_old - coalesce(group_quarters.population, 0), 0) as by_old,
        greatest(seam_cells.by_new - coalesce(group_quarters.population, 0), 0) as by_new
    from {{ ref('seam_cells') }} as seam_cells
    inner join {{ ref('basis_years') }} as bases on seam_cells.seam_year <= bases.last_seam_year
    left join {{ ref('group_quarters_in_use') }} as group_quarters
        on
            bases.group_quarters_year = group_quarters.group_quarters_year
            and seam_cells.cell_id = group_quarters.cell_id
),

all_races as (
    select
        households.*,
        sum(households.by_old) over one_age as old_total,
        sum(households.by_new) over one_age as new_total,
        -- Among a handful of people, a step from 1 to 4 is no quadrupling.
        greatest(20 - least(old_total, new_total), 0) as padding
    from households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    window one_age as (
        partition by households.basis_id, households.seam_year, cells.county_id, cells.sex, cells.age_start
    )
)

select
    * exclude (old_total, new_total, padding),
    (new_total + padding) / (old_total + padding) as age_factor
from all_races
