with bridged as (
    select
        seam_cells.seam_year,
        cells.state_fips,
        cells.race,
        sum(seam_cells.by_old) as by_old,
        sum(seam_cells.by_new) as by_new,
        if(bool_and(seam_cells.is_measured), 'measured', 'estimated') as treatment
    from {{ ref('seam_cells') }} as seam_cells
    inner join {{ ref('cells') }} as cells on seam_cells.cell_id = cells.cell_id
    group by all
),

unbridged as (
    select * from {{ ref('seams') }}
    anti join bridged using (seam_year, state_fips)
)

select * from bridged

union all by name

select
    unbridged.seam_year,
    unbridged.state_fips,
    cells.race,
    sum(history.population) filter (where history.year = unbridged.year_before) as by_old,
    sum(history.population) filter (where history.year = unbridged.seam_year) as by_new,
    'kept' as treatment
from {{ ref('history') }} as history
semi join unbridged as years on history.year in (years.year_before, years.seam_year)
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
inner join unbridged on cells.state_fips = unbridged.state_fips
group by all
