with unshared as (
    select
        seams.break_year,
        seams.break_year - seams.year_before as step,
        -- Five forecasts before the seam's own show how wrong they usually are.
        greatest(seams.break_year - 7 * step, seams.old_first_year) as first_year,
        cells.cell_id,
        -- In five years a cohort moves up a group, and its change with it.
        cells.cell_id - (step = 5 and cells.age_start between 5 and 80)::int as changing_cell_id
    from {{ ref('cells') }} as cells
    inner join {{ ref('source_changes') }} as seams using (state_fips)
    anti join {{ ref('source_change_overlaps') }} using (break_year, cell_id)
),

series as (
    select
        unshared.*,
        history.year,
        history.population,
        lag(history.population) over in_order as previous,
        lag(history.population, 2) over in_order as before_previous
    from {{ ref('history') }} as history
    inner join unshared
        on history.cell_id = unshared.cell_id and history.year between unshared.first_year and unshared.break_year
    window in_order as (partition by unshared.break_year, unshared.cell_id order by history.year)
)

select
    series.break_year,
    series.year,
    series.cell_id,
    series.population,
    series.previous + changing.previous - changing.before_previous as expected
from series
inner join series as changing
    on
        series.break_year = changing.break_year
        and series.year = changing.year
        and series.changing_cell_id = changing.cell_id
where changing.before_previous is not null
