-- The size of every break in series: each cell as the old source and as the new source count it, in the new source's
-- first year (`break_year`). The gap between the two counts is what restating removes.
-- One row for each break and each cell of its state.
--
-- `is_measured` is true where both sources have that year. Otherwise `by_old_source` is estimated from the old trend.

-- The breaks where the sources share no year. `expected` extrapolates the old source's last change to the break year.
-- detected_breaks lists the changes of source at which the jump is taken for a break.
with forecasts as (
    select
        forecasts.break_year,
        forecasts.cell_id,
        forecasts.population as by_new_source,
        forecasts.expected,
        cells.county_race_id,
        cells.state_fips,
        cells.sex,
        cells.age_start
    from {{ ref('source_change_forecasts') }} as forecasts
    inner join {{ ref('cells') }} as cells using (cell_id)
    semi join {{ ref('detected_breaks') }} using (break_year, state_fips)
    where forecasts.year = forecasts.break_year
),

-- One cell's forecast is mostly noise, so only two sums of the forecasts are used, and the new source's counts are
-- raked to each in turn. The first is the state's total for each sex and age.
-- A forecast can be negative, so each sum is held at zero or more. If the new source has nobody of a sex and age, there
-- is nothing to scale, and the factor is 1.
raked_to_state_ages as (
    select
        *,
        by_new_source * coalesce(
            greatest(sum(expected) over state_age, 0) / nullif(sum(by_new_source) over state_age, 0), 1
        ) as raked
    from forecasts
    window state_age as (partition by break_year, state_fips, sex, age_start)
),

-- The second is the total for each county and race. That total is spread equally if all its cells are empty.
estimated_breaks as (
    select
        break_year,
        cell_id,
        coalesce(raked / nullif(sum(raked) over county_race, 0), 1 / count(*) over county_race)
        * greatest(sum(expected) over county_race, 0) as by_old_source,
        by_new_source
    from raked_to_state_ages
    window county_race as (partition by break_year, county_race_id)
)

select
    break_year,
    cell_id,
    by_old_source,
    by_new_source,
    false as is_measured
from estimated_breaks

union all

select
    break_year,
    cell_id,
    by_old_source,
    by_new_source,
    true as is_measured
from {{ ref('source_change_overlaps') }}
