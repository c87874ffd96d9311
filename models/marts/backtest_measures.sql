-- Publishes the backtests of measures, such as the labor force. A measure is projected from an earlier launch, scaled
-- to a count up to that launch, and set beside a later count.
-- One row for each measure, method, launch year, year of a later count, and place that was wholly counted both times.
-- `projected` has 80% bounds, and `actual` is the later count.
--
-- It has three parts: the backtests' people in the years of the counts, the measures of those people, and the counts on
-- the published counties.

-- The counts that each backtest can be scored against. A count's source_fips is a county's code or a state's.
with later_counts as (
    select
        launches.method,
        launches.launch_year,
        given.measure,
        given.year,
        given.area as source_fips,
        given.counted as actual
    from {{ ref('measure_rows') }} as given
    inner join {{ ref('method_launches') }} as launches
        on launches.is_backtest and given.year > launches.launch_year and given.year <= launches.last_year
    -- Only methods that project ages, sexes and races, and only measures that also have a count up to the launch.
    semi join {{ ref('detailed_methods') }} using (method)
    semi join {{ ref('measure_counts') }} using (launch_year, measure)
    cross join {{ ref('timeline') }} as timeline
    -- A row of measure_rows with no `counted` is a rate. backtest_horizon is how many years a backtest is scored for.
    where given.counted is not null and given.year <= launches.launch_year + timeline.backtest_horizon
    -- Of yearly counts, every fifth and the last are enough.
    qualify
        (given.year - launches.launch_year) % 5 = 0
        or given.year = max(given.year) over (partition by launches.method, launches.launch_year, given.measure)
),

-- A backtest steps five years at a time, so a count's year lies on the line between two steps. This weighs the two:
-- from a launch in 2010, a count of 2017 takes 0.6 of 2015 and 0.4 of 2020.
step_weights as (
    select distinct
        method,
        launch_year,
        year as count_year,
        year - (year - launch_year) % 5 + unnest([0, 5]) as step_year,
        1 - abs(step_year - year) / 5 as weight
    from later_counts
),

step_pyramids as (
    select * from {{ ref('method_pyramids') }} as pyramids
    semi join step_weights
        on
            pyramids.method = step_weights.method
            and pyramids.launch_year = step_weights.launch_year
            and pyramids.year = step_weights.step_year
),

-- The macro unpacks each pyramid into a row for each cell.
step_cells as (
    {{ cells_of('step_pyramids') }}
),

-- Each cell in the years of the counts. The bounds are null, unless the method has its own low and high projections.
count_year_people as (
    select
        method,
        launch_year,
        step_weights.count_year as year,
        cell_id,
        sum(step_weights.weight * step_cells.population) as population,
        sum(step_weights.weight * step_cells.lower_80) as lower_80,
        sum(step_weights.weight * step_cells.upper_80) as upper_80
    from step_cells
    inner join step_weights using (method, launch_year)
    where step_cells.year = step_weights.step_year and step_weights.weight > 0
    group by all
),

-- The intervals' widths in those years: `below` and `above` for a total, and `of_share` for an age's share of it. Here
-- `level` says what is bounded: county, households, county_age or county_race. `part` is the age or race, `size_class`
-- is a class of county population, and `is_main` is false for a backtest's widths.
count_year_widths as (
    select
        method,
        launch_year,
        step_weights.count_year as year,
        is_main,
        level,
        county_fips,
        size_class,
        part,
        bool_or(is_extrapolated) as is_extrapolated,
        sum(step_weights.weight * widths.below) as below,
        sum(step_weights.weight * widths.above) as above,
        sum(step_weights.weight * widths.of_share) as of_share
    from {{ ref('widths') }} as widths
    inner join step_weights using (method, launch_year)
    where widths.year = step_weights.step_year and step_weights.weight > 0
    group by all
),

-- The macro applies the rates known at each launch, giving a row for each measure, county and five-year age group. Its
-- arguments are the cells, the columns that tell their projections and years apart, and a table of those years.
groups_at_rates as (
    {{ at_launch_rates('count_year_people', 'method, launch_year, year', 'later_counts') }}
),

-- Here and below, the macro with_bounds fills in lower_80 and upper_80 from the widths of one level.
groups_with_bounds as (
    {{ with_bounds(
        counties='groups_at_rates', widths='count_year_widths', level='county_age', part='age_start', is_main=false
    ) }}
),

county_population as (
    select
        method,
        launch_year,
        year,
        county_fips,
        sum(population) as population,
        sum(lower_80) as lower_80,
        sum(upper_80) as upper_80
    from count_year_people
    inner join {{ ref('cells') }} using (cell_id)
    group by all
),

county_population_with_bounds as (
    {{ with_bounds('county_population', 'count_year_widths', is_main=false) }}
),

-- Only the widths of households' bounds are used below, so the population can stand in for the households themselves.
county_households_with_bounds as (
    {{ with_bounds(counties='county_population', widths='count_year_widths', level='households', is_main=false) }}
),

county_totals as (
    select
        people.*,
        stand_in.population as households,
        stand_in.lower_80 as households_lower_80,
        stand_in.upper_80 as households_upper_80
    from county_population_with_bounds as people
    inner join county_households_with_bounds as stand_in using (method, launch_year, year, county_fips)
),

place_counties as (
    select
        level,
        area,
        county_fips,
        count(*) over (partition by level, area) as counties_in_place
    from {{ ref('places') }}
),

-- The macro scales each county to the launch's count, and sums ages and counties to each place's `value`, with bounds.
-- `run` names the columns of one projection and year. `launch` adds launch_year to the join with measure_scales.
projected_measures as (
    {{ bounded_measures(
        groups='groups_with_bounds',
        totals='county_totals',
        counties=ref('measure_scales'),
        members='place_counties',
        run='method, launch_year, year',
        launch='launch_year,'
    ) }}
),

county_weights as (
    select
        method,
        launch_year,
        measure,
        year,
        area as county_fips,
        value as weight
    from projected_measures
    where level = 'county'
),

-- The macro shares a count for a state, or for a county's old borders, among the published counties by those weights,
-- and marks the parts `is_shared_out`. A county that has a count of its own takes no part of a shared one. `members`
-- lists the published counties that each source_fips stands for.
counts_on_published_counties as (
    {{ on_published_counties(
        counts='later_counts',
        figure='actual',
        weights='county_weights',
        keys='method, launch_year, measure, year',
        members=counties_by_code()
    ) }}
),

-- The counties that were counted both times. `is_shared` marks one whose later count, launch count or launch
-- population is only a share of a larger place's. A code of two characters is a state's.
county_counts as (
    select
        method,
        launch_year,
        measure,
        year,
        county_fips,
        sum(counts.actual) as actual,
        bool_or(length(source_fips) = 2 or counts.is_shared_out or scales.is_states_count or traits.is_shared_out)
            as is_shared
    from counts_on_published_counties as counts
    inner join {{ ref('measure_scales') }} as scales using (launch_year, measure, county_fips)
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    -- count_year is null for a county that had no count up to the launch.
    where scales.count_year is not null
    group by all
),

-- A place is scored only if all its counties were counted. A shared figure can score only a state or the nation.
place_counts as (
    select
        method,
        launch_year,
        measure,
        year,
        level,
        area,
        sum(actual) as actual
    from county_counts
    inner join place_counties using (county_fips)
    where level in ('state', 'nation') or not is_shared
    group by all
    having count(*) = any_value(counties_in_place)
)

select
    measure,
    method,
    launch_year,
    year,
    level,
    area,
    projected_measures.value as projected,
    place_counts.actual,
    projected_measures.lower_80,
    projected_measures.upper_80,
    projected_measures.is_interval_extrapolated
from projected_measures
inner join place_counts using (method, launch_year, measure, year, level, area)
order by measure, method, launch_year, year, level, area
