-- The past age structure of each county, from which the method age_trees learns its regression trees.
-- One row for each year, county and broad age group, such as 0-19 or 70 and over. `age_start` is the group's first age.
-- The years are the launch year and every tenth year before it, for up to four decades.
-- `population` includes group quarters, and is restated to remove breaks in series.

-- A tree learns one decade's change from the three dates before the decade's end. The fifth date lets a second set of
-- trees learn from the decade before, so that those trees can be tested on the latest decade.
with wanted_years as (
    select launch_year - unnest([0, 10, 20, 30, 40]) as year
    from {{ ref('method_launches') }}
    where method = 'age_trees'
),

-- A year is used only if the history has it for every state of the build.
complete_years as (
    select * from wanted_years
    semi join {{ ref('history_years') }} as years on wanted_years.year = years.year and years.is_in_every_state
),

-- Each cell with the first age of its broad age group.
broad_cells as (
    select
        cells.cell_id,
        cells.county_fips,
        ages.age_start
    from {{ ref('cells') }} as cells
    inner join {{ ref('broad_age_groups') }} as ages on cells.age_start between ages.age_start and ages.age_end
),

observed as (
    select
        history.year,
        broad_cells.county_fips,
        broad_cells.age_start,
        sum(history.population) as population
    from {{ ref('history') }} as history
    semi join complete_years on history.year = complete_years.year
    inner join broad_cells on history.cell_id = broad_cells.cell_id
    group by all
),

-- For each break in series up to the launch year, the ratio of the new source's count to the old source's count.
-- Both counts are for `break_year`, the new source's first year. The macro adds 5 people to each, to steady small ones.
breaks as (
    select
        break_cells.break_year,
        broad_cells.county_fips,
        broad_cells.age_start,
        {{ break_factor('sum(break_cells.by_old_source)', 'sum(break_cells.by_new_source)') }} as factor
    from {{ ref_or_empty('break_cells') }} as break_cells
    inner join broad_cells on break_cells.cell_id = broad_cells.cell_id
    where break_cells.break_year <= (select max(wanted_years.year) from wanted_years)
    group by all
)

-- The macro scales each year by the factors of all the breaks after it. A year with no later break stays as it is.
select
    observed.year,
    observed.county_fips,
    observed.age_start,
    {{ restated('observed.population', 'product(breaks.factor)') }} as population
from observed
left join breaks
    on
        observed.county_fips = breaks.county_fips
        and observed.age_start = breaks.age_start
        and observed.year < breaks.break_year
group by observed.year, observed.county_fips, observed.age_start, observed.population
