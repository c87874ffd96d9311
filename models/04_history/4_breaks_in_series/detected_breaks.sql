-- Decides whether a change of source is a break in series, where the two sources have no year in common. It may instead
-- be one series cut into two files. It is a break if the files' layouts differ, or if the old source's trend misses the
-- new source's first year (`break_year`) by much more than that trend usually misses.
-- One row for each state and such change of source that is a break. An old source of a single year has no trend, and so
-- gets no row even if the layouts (kinds of file) differ.

-- A miss of more than this many times the usual miss shows a break. This number and the next are judgments.
{% set times_the_usual_miss = 3 %}
-- With no earlier forecast to compare, the usual miss is taken to be this share of the population for each year.
{% set default_miss_a_year = 0.003 %}
-- If the forecasts are usually exact, a rounding error must not count as a miss.
{% set rounding_error = 1e-6 %}

-- The forecasts are for the break year and a few years before it. `expected` is a cell's forecast, and `population` is
-- its actual count. They are summed in two ways, and `margin` says which: 0 by county and race, and 1 by sex and age.
with group_misses as (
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

-- For each margin, the state's total miss in the break year, and the average of that total in the earlier years.
-- Misses are in people, and are added without their signs, so that opposite misses do not cancel. The `- 1` leaves the
-- break year out of the count of years. `usual_miss` is null if there is no earlier forecast.
state_misses as (
    select
        break_year,
        state_fips,
        margin,
        sum(miss) filter (where year = break_year) as miss_at_change,
        sum(miss) filter (where year < break_year) / nullif(count(distinct year) - 1, 0) as usual_miss,
        sum(population) filter (where year = break_year) as population
    from group_misses
    group by all
)

-- A large miss on either margin is enough. `year_before` is the old source's last year.
select distinct
    break_year,
    state_fips
from state_misses as misses
inner join {{ ref('source_changes') }} as changes using (break_year, state_fips)
where
    changes.old_layouts != changes.new_layouts
    or misses.miss_at_change > {{ rounding_error }} + {{ times_the_usual_miss }} * coalesce(
        misses.usual_miss, {{ default_miss_a_year }} * (break_year - changes.year_before) * misses.population
    )
