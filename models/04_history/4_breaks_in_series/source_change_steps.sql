with bridged as (
    select
        break_cells.break_year,
        cells.state_fips,
        cells.race,
        sum(break_cells.by_old_source) as by_old_source,
        sum(break_cells.by_new_source) as by_new_source,
        if(bool_and(break_cells.is_measured), 'measured', 'estimated') as treatment
    from {{ ref('break_cells') }} as break_cells
    inner join {{ ref('cells') }} as cells on break_cells.cell_id = cells.cell_id
    group by all
),

unbridged as (
    select * from {{ ref('source_changes') }}
    anti join bridged using (break_year, state_fips)
)

select * from bridged

union all by name

select
    unbridged.break_year,
    unbridged.state_fips,
    cells.race,
    sum(history.population) filter (where history.year = unbridged.year_before) as by_old_source,
    sum(history.population) filter (where history.year = unbridged.break_year) as by_new_source,
    'kept' as treatment
from {{ ref('history') }} as history
semi join unbridged as years on history.year in (years.year_before, years.break_year)
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
inner join unbridged on cells.state_fips = unbridged.state_fips
group by all
