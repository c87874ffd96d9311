-- depends_on: {{ ref('control_problems') }}

with timeline as (
    select * from {{ ref('timeline') }}
),

at_launch as (
    select
        coalesce(years.state_fips, 'All') as area,
        sum(years.population) as population
    from {{ ref('history_years') }} as years
    inner join timeline on years.year = timeline.launch_year
    group by rollup(years.state_fips)
    union all
    select distinct
        county_fips,
        launch_population
    from {{ ref('successor_shares') }}
),

-- The launch population before --states left any out.
unfiltered as (
    select sum(population) as population
    from (
        select max(sources.population) as population
        from {{ ref('source_counties') }} as sources
        semi join timeline on sources.year = timeline.launch_year
        where not sources.is_in_no_county
        group by sources.county_fips
    ) as counties
),

totals as (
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

near_launch as (
    select
        totals.* rename (year as nearest_year, population as control_population),
        abs(totals.year - timeline.launch_year) as years_from_launch,
        min(totals.year) over one_area as first_year,
        max(totals.year) over one_area as last_year
    from totals
    cross join timeline
    window one_area as (partition by totals.scenario, totals.area)
    qualify row_number() over (one_area order by years_from_launch, totals.year) = 1
)

select
    near_launch.*,
    at_launch.population as history_population,
    case
        when at_launch.population is null then 'no_state'
        when
            near_launch.last_year
            <= if(near_launch.is_national, timeline.launch_year // 5 * 5 + 4, timeline.launch_year)
            then 'too_early'
        -- One with no year was not even read, for this reason.
        when near_launch.is_national and (missing.lacks_states or near_launch.last_year is null) then 'national'
        when
            near_launch.state_fips = 'All'
            and missing.lacks_states
            and near_launch.control_population > (at_launch.population + unfiltered.population) / 2
            and unfiltered.population > at_launch.population + 1
            then 'whole_history'
        when round(2 * log10(nullif(at_launch.population, 0) / nullif(near_launch.control_population, 0))) in (6, 12)
            then 'unit'
        -- A county's code leaves no doubt of its area, and a planner may expect much of it.
        when near_launch.county_fips is not null then null
        -- 15% allows for a scenario that has drifted from the estimates, and 1.5% a year for growth.
        when
            abs(near_launch.control_population / at_launch.population - 1)
            > 0.15 + 0.015 * near_launch.years_from_launch
            then 'other_area'
    end as skip_cause,
    case skip_cause
        when 'no_state' then 'the history lacks that state'
        when 'too_early' then 'it ends before the first projected year'
        when 'national' then 'it is for the nation, and the history lacks states'
        when 'whole_history' then 'it is nearer the whole history than the states that --states keeps'
        when 'unit'
            then format(
                'it has {0:,} people and the history {1:,}, so it seems to be in {2}. '
                || 'If so, write `unit: {2}` in {3}.yml',
                near_launch.control_population::bigint, at_launch.population::bigint,
                if(at_launch.population < 1e4 * near_launch.control_population, 'thousands', 'millions'),
                parse_filename(near_launch.file_path)
            )
        when 'other_area'
            then format(
                'it has {:,} people in {} and the history {:,} in {}, so they cover different areas',
                near_launch.control_population::bigint, near_launch.nearest_year,
                at_launch.population::bigint, timeline.launch_year
            )
    end || if(
        skip_cause = 'national' or (skip_cause = 'other_area' and near_launch.is_national),
        '. Build all states to have it; or, for scenarios of your own states, use --variants or assumptions/', ''
    ) as reason_skipped
from near_launch
cross join timeline
cross join unfiltered
cross join {{ ref('missing_states') }} as missing
left join at_launch on near_launch.area = at_launch.area
