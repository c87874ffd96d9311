with margins as (
    select
        forecasts.break_year,
        cells.state_fips,
        forecasts.year,
        grouping(cells.county_race_id) as margin,
        sum(forecasts.population) as population,
        abs(sum(forecasts.population - forecasts.expected)) as miss
    from {{ ref('source_change_forecasts') }} as forecasts
    inner join {{ ref('cells') }} as cells on forecasts.cell_id = cells.cell_id
    group by grouping sets (  -- noqa: PRS
        (forecasts.break_year, cells.state_fips, forecasts.year, cells.county_race_id),
        (forecasts.break_year, cells.state_fips, forecasts.year, cells.sex, cells.age_start)
    )
),

misses as (
    select
        break_year,
        state_fips,
        margin,
        sum(miss) filter (where year = break_year) as at_seam,
        sum(miss) filter (where year < break_year) / nullif(count(distinct year) - 1, 0) as usual,
        sum(population) filter (where year = break_year) as population
    from margins
    group by all
)

-- One series may merely be cut into two files. A miss three times the usual, by county and race or by age and sex,
-- shows that it is not. With no earlier forecast to compare, the usual is taken as 0.3% a year.
select
    break_year,
    state_fips
from misses
inner join {{ ref('source_changes') }} as seams using (break_year, state_fips)
where
    seams.old_layouts != seams.new_layouts
    or misses.at_seam > 1e-6 + 3 * coalesce(misses.usual, 0.003 * (break_year - seams.year_before) * misses.population)
group by all
