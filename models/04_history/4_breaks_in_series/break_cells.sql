with forecasts as (
    select
        forecasts.*,
        cells.county_race_id,
        cells.state_fips,
        cells.sex,
        cells.age_start
    from {{ ref('source_change_forecasts') }} as forecasts
    inner join {{ ref('cells') }} as cells using (cell_id)
    semi join {{ ref('detected_breaks') }} using (break_year, state_fips)
    where forecasts.year = forecasts.break_year
),

-- One cell's forecast is mostly noise, so only the state's ages and each county's races are believed.
by_age as (
    select
        *,
        population * coalesce(greatest(sum(expected) over ages, 0) / nullif(sum(population) over ages, 0), 1) as shaped
    from forecasts
    window ages as (partition by break_year, state_fips, sex, age_start)
)

select
    break_year,
    cell_id,
    coalesce(shaped / nullif(sum(shaped) over county_race, 0), 1 / count(*) over county_race)
    * greatest(sum(expected) over county_race, 0) as by_old_source,
    population as by_new_source,
    false as is_measured
from by_age
window county_race as (partition by break_year, county_race_id)

union all by name

select
    *,
    true as is_measured
from {{ ref('source_change_overlaps') }}
