-- Where a history changes source and the two sources have no year in common, no jump can be measured directly. This
-- model forecasts what the old source would have counted in the new source's first year (`break_year`), by repeating
-- its last change. It forecasts some earlier years in the same way, to show how wrong such a forecast usually is.
-- One row for each such change of source, forecast year and cell.
--
-- `expected` is the forecast, and `population` is what the history has. An old source of one year gives no forecast.

-- The forecasts before the break year's own, whose misses set the usual miss.
{% set earlier_forecasts = 5 %}
-- A forecast needs two observations before it, to have a change to repeat.
{% set observations_needed = 2 %}

-- `year_before` is the old source's last year. `old_first_year` is its first, or 0 for the state's first source.
-- source_change_overlaps has the cells for which the sources do share a year, and those are left out.
with cells_to_forecast as (
    select
        changes.break_year,
        changes.break_year - changes.year_before as years_apart,  -- 1 in an annual history, and 5 in a five-yearly one
        greatest(
            changes.break_year - ({{ earlier_forecasts }} + {{ observations_needed }}) * years_apart,
            changes.old_first_year
        ) as first_year,
        cells.cell_id,
        -- The cell whose last change is repeated. In an annual history it is the same cell. In a five-yearly
        -- history it is the next younger cell, because a cohort moves up one age group and takes its change along.
        -- The groups 0-4 and 85 and over always repeat their own change.
        cells.cell_id - (years_apart = 5 and cells.age_start between 5 and 80)::int as trend_cell_id
    from {{ ref('cells') }} as cells
    inner join {{ ref('source_changes') }} as changes using (state_fips)
    anti join {{ ref('source_change_overlaps') }} using (break_year, cell_id)
),

-- Each cell's count in each year, beside its counts at the two observations before.
series as (
    select
        cells.break_year,
        cells.cell_id,
        cells.trend_cell_id,
        history.year,
        history.population,
        lag(history.population) over by_year as previous,
        lag(history.population, 2) over by_year as before_previous
    from {{ ref('history') }} as history
    inner join cells_to_forecast as cells
        on history.cell_id = cells.cell_id and history.year between cells.first_year and cells.break_year
    window by_year as (partition by cells.break_year, cells.cell_id order by history.year)
)

select
    series.break_year,
    series.year,
    series.cell_id,
    series.population,
    -- The cell's previous count, plus the last change of its trend cell.
    -- In an annual history, counts of 100 and then 104 give 108. A falling count can give a negative forecast.
    series.previous + trend.previous - trend.before_previous as expected
from series
inner join series as trend
    on
        series.break_year = trend.break_year
        and series.year = trend.year
        and series.trend_cell_id = trend.cell_id
where trend.before_previous is not null
