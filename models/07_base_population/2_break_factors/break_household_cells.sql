with households as (
    select
        bases.basis_id,
        break_cells.break_year,
        break_cells.cell_id,
        greatest(break_cells.by_old_source - coalesce(group_quarters.population, 0), 0) as by_old_source,
        greatest(break_cells.by_new_source - coalesce(group_quarters.population, 0), 0) as by_new_source
    from {{ ref('break_cells') }} as break_cells
    inner join {{ ref('basis_years') }} as bases on break_cells.break_year <= bases.last_seam_year
    left join {{ ref('group_quarters_in_use') }} as group_quarters
        on
            bases.group_quarters_year = group_quarters.group_quarters_year
            and break_cells.cell_id = group_quarters.cell_id
),

all_races as (
    select
        households.*,
        sum(households.by_old_source) over one_age as old_total,
        sum(households.by_new_source) over one_age as new_total,
        -- Among a handful of people, a step from 1 to 4 is no quadrupling.
        greatest(20 - least(old_total, new_total), 0) as padding
    from households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    window one_age as (
        partition by households.basis_id, households.break_year, cells.county_id, cells.sex, cells.age_start
    )
)

select
    * exclude (old_total, new_total, padding),
    (new_total + padding) / (old_total + padding) as age_factor
from all_races
