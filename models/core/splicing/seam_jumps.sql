with margins as (
    select
        forecasts.seam_year,
        cells.state_fips,
        forecasts.year,
        grouping(cells.county_race_id) as margin,
        sum(forecasts.population) as population,
        abs(sum(forecasts.population - forecasts.expected)) as miss
    from {{ ref('seam_forecasts') }} as forecasts
    inner join {{ ref('cells') }} as cells on forecasts.cell_id = cells.cell_id
    group by grouping sets (  -- noqa: PRS
        (forecasts.seam_year, cells.state_fips, forecasts.year, cells.county_race_id),
        (forecasts.seam_year, cells.state_fips, forecasts.year, cells.sex, cells.age_start)
    )
),

misses as (
    select
        seam_year,
        state_fips,
        margin,
        sum(miss) filter (where year = seam_year) as at_seam,
        sum(miss) filter (where year < seam_year) / nullif(count(distinct year) - 1, 0) as usual,
        sum(population) filter (where year = seam_year) as population
    from margins
    group by all
)

-- One series may merely be cut into two files. A miss three times the usual, by county and race or by age and sex,
-- shows that it is not. With no earlier forecast to compare, the usual is taken as 0.3% a year.
select
    seam_year,
    state_fips
from misses
inner join {{ ref('seams') }} as seams using (seam_year, state_fips)
where
    seams.old_layouts != seams.new_layouts
    or misses.at_seam > 1e-6 + 3 * coalesce(misses.usual, 0.003 * (seam_year - seams.year_before) * misses.population)
group by all
