-- How far each state's count of each race jumps at a change of source, for reporting to the user.
-- One row for each change of source, state and race. `break_year` is the new source's first year.
--
-- `treatment` says what was done about the change, and so what the two counts are:
--   measured   A break in series. Both sources have the break year, and these are their counts.
--   estimated  A break in series. `by_old_source` extrapolates the old source to the break year, in some or all cells.
--   kept       No break was found. `by_old_source` is the count in the old source's last year (`year_before`), so the
--              jump includes real growth.

with breaks as (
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

other_changes as (
    select
        break_year,
        state_fips,
        year_before
    from {{ ref('source_changes') }}
    anti join breaks using (break_year, state_fips)
)

select
    break_year,
    state_fips,
    race,
    by_old_source,
    by_new_source,
    treatment
from breaks

union all

select
    other_changes.break_year,
    other_changes.state_fips,
    cells.race,
    sum(history.population) filter (where history.year = other_changes.year_before) as by_old_source,
    sum(history.population) filter (where history.year = other_changes.break_year) as by_new_source,
    'kept' as treatment
from {{ ref('history') }} as history
-- The semi join only saves time: it drops the history's other years before the joins below.
semi join other_changes as years on history.year in (years.year_before, years.break_year)
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
inner join other_changes on cells.state_fips = other_changes.state_fips
group by all
