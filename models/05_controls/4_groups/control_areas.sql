-- Decides whether each control fits the history, and if it does not, says why the control is skipped.
-- One row for each scenario and area that has a control. The area is a county's code, a state's code, or All.
--
--   is_national            The control is an SSP or a Census projection of the United States, and not a plain table.
--   is_rebased             The control is to be rebased: --rebase-controls is on, and its file does not opt out.
--   is_race_unused         The control is given by races that the history does not tell apart, so they were summed.
--   first_year, last_year  The years that the control spans. `nearest_year` is its year that is nearest the launch.
--   control_population     The control's total in `nearest_year`. `years_from_launch` is never negative.
--   history_population     The area's observed population in the launch year. Null if the build lacks the area.
--   skip_cause             A code for why the control is skipped, which `reason_skipped` puts in words for the user.
--                          Both are null for a control that applies.
--
-- The rules about controls must pass before any control is used.
-- depends_on: {{ ref('control_problems') }}

-- A control of a state or the nation may differ this much from the history. The first share allows for a scenario that
-- has drifted from the estimates, and the second for growth in each year between the control and the launch.
-- A control whose nearest year is ten years from the launch may differ by 15% + 10 * 1.5% = 30%.
{% set most_drift = 0.15 %}
{% set most_growth_a_year = 0.015 %}

with timeline as (
    select * from {{ ref('timeline') }}
),

-- The launch population of each state, of the whole build, and of each county.
launch_populations as (
    select
        coalesce(years.state_fips, 'All') as area,
        sum(years.population) as population
    from {{ ref('history_years') }} as years
    inner join timeline on years.year = timeline.launch_year
    group by rollup(years.state_fips)

    union all

    select distinct
        county_fips as area,
        launch_population as population
    from {{ ref('successor_shares') }}
),

-- Every county of the input files, before --states left any out. A county that is in several files counts once.
counties_in_files as (
    select max(sources.population) as population
    from {{ ref('source_counties') }} as sources
    semi join timeline on sources.year = timeline.launch_year
    -- Leaves out placeholder codes, such as the 99999 under which SEER puts the hurricane evacuees of 2005.
    where not sources.is_in_no_county
    group by sources.county_fips
),

all_files as (
    select sum(population) as population from counties_in_files
),

-- A build of some states leaves a large workbook of SSPs unread, apart from the names of its scenarios. Each of those
-- still has a row here, with a null year and population, so that it can be reported as skipped.
yearly_totals as (
    select
        file_path,
        is_rebased,
        scenario,
        area,
        state_fips,
        county_fips,
        is_national,
        is_race_unused,
        year,
        sum(population) as population
    from {{ ref('control_rows') }}
    group by all
),

nearest_totals as (
    select
        yearly_totals.* rename (year as nearest_year, population as control_population),
        abs(yearly_totals.year - timeline.launch_year) as years_from_launch,
        min(yearly_totals.year) over one_area as first_year,
        max(yearly_totals.year) over one_area as last_year
    from yearly_totals
    cross join timeline
    window one_area as (partition by yearly_totals.scenario, yearly_totals.area)
    qualify row_number() over (one_area order by years_from_launch, yearly_totals.year) = 1
),

-- `lacks_states` is true if --states left states out, or if the history has most of the nation's states but not all.
beside_history as (
    select
        nearest_totals.*,
        timeline.launch_year,
        missing.lacks_states,
        launch_populations.population as history_population,
        all_files.population as population_in_files
    from nearest_totals
    cross join timeline
    cross join all_files
    cross join {{ ref('missing_states') }} as missing
    left join launch_populations on nearest_totals.area = launch_populations.area
),

-- The first test that is true gives the cause.
with_skip_cause as (
    select
        *,
        case
            -- The area is a state outside the build, or a county of such a state. An unknown county in a state of the
            -- build does not get this far, because the rule unknown_control_county stops the build.
            when history_population is null then 'no_state'
            -- A national control must reach the first multiple of five after the launch: 2025, from a launch in 2023.
            -- A plain table needs only some year AFTER the launch year.
            when last_year <= if(is_national, launch_year // 5 * 5 + 4, launch_year) then 'too_early'
            -- A national control cannot apply to a part of the nation. One with no year is from an unread workbook.
            when is_national and (lacks_states or last_year is null) then 'national'
            -- Tests whether a table that names no state was meant for the states that --states left out, too. It was
            -- if its total is nearer that of all the files than that of the build. The last condition checks that
            -- people really were left out, and its + 1 keeps a rounding error in the sums from passing for that.
            when
                state_fips = 'All'
                and lacks_states
                and control_population > (history_population + population_in_files) / 2
                and population_in_files > history_population + 1
                then 'whole_history'
            -- Tests whether the control is in thousands or millions: the history is 1,000 or 1,000,000 times as large,
            -- to the nearest half of a power of ten. Any ratio from about 560 to 1,780 counts as 1,000.
            when round(2 * log10(nullif(history_population, 0) / nullif(control_population, 0))) / 2 in (3, 6)
                then 'unit'
            -- The last test, of whether the control is too far from the history to be for the same area, spares
            -- counties. A county's code leaves no doubt of its area, and a planner may expect great change there.
            when county_fips is not null then null
            when
                abs(control_population / history_population - 1)
                > {{ most_drift }} + {{ most_growth_a_year }} * years_from_launch
                then 'other_area'
        end as skip_cause
    from beside_history
)

select
    file_path,
    is_rebased,
    scenario,
    area,
    state_fips,
    county_fips,
    is_national,
    is_race_unused,
    nearest_year,
    control_population,
    years_from_launch,
    first_year,
    last_year,
    history_population,
    skip_cause,
    case skip_cause
        when 'no_state' then 'the history lacks that state'
        when 'too_early' then 'it ends before the first projected year'
        when 'national' then 'it is for the nation, and the history lacks states'
        when 'whole_history' then 'it is nearer the whole history than the states that --states keeps'
        when 'unit'
            then format(
                'it has {0:,} people and the history {1:,}, so it seems to be in {2}. '
                || 'If so, write `unit: {2}` in {3}.yml',
                control_population::bigint, history_population::bigint,
                -- The ratio is near 1e3 or near 1e6, and 1e4 lies between the two.
                if(history_population < 1e4 * control_population, 'thousands', 'millions'),
                parse_filename(file_path)
            )
        when 'other_area'
            then format(
                'it has {:,} people in {} and the history {:,} in {}, so they cover different areas',
                control_population::bigint, nearest_year, history_population::bigint, launch_year
            )
    -- Advice is added where a national control does not fit. A null reason stays null.
    end || if(
        skip_cause = 'national' or (skip_cause = 'other_area' and is_national),
        '. Build all states to have it; or, for scenarios of your own states, use --variants or assumptions/', ''
    ) as reason_skipped
from with_skip_cause
