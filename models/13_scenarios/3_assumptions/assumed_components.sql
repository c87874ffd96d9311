{{ config(post_hook="{{ stop_on_problem() }}") }}

with sums as (
    select
        path,
        steps.year,
        races.county_id,
        sum(list_sum(steps.population)) as population,
        sum(columns('^(births|migrants|unmet)$'))
    from {{ ref('assumed_steps') }} as steps
    semi join {{ ref('assumed_paths') }} as paths on steps.path = paths.path and paths.is_published
    inner join {{ ref('county_races') }} as races using (county_race_id)
    group by all
),

periods as (
    select
        *,
        year - lag(year) over by_year as years,
        population / nullif(first(population) over by_year, 0) as share_left,
        greatest(lag(population) over by_year + births + migrants - population, 0) as deaths
    from sums
    window by_year as (partition by path, county_id order by year)
),

events as (
    select
        counties.scenario,
        counties.county_fips,
        counties.multiple,
        counties.international,
        periods.* exclude (path, county_id)
    from periods
    inner join {{ ref('assumed_county_inputs') }} as counties
        on periods.path = counties.path and periods.county_id = counties.county_id and periods.year = counties.end_year
),

-- A figure must be possible in its own year. One that empties a place only by holding on draws a warning.
overdrawn as (
    select
        scenario,
        format(
            '{}: {:,} people a year are to leave, but by {} the place has too few. Take fewer.',
            given.source_line, (-given.value)::bigint, events.year
        ) as problem
    from events
    cross join {{ ref('timeline') }} as timeline
    inner join {{ ref('assumptions') }} as given using (scenario)
    where
        given.value < 0
        and given.area in (events.county_fips, left(events.county_fips, 2), 'All')
        and greatest(given.year, timeline.launch_year + 1) between events.year - events.years + 1 and events.year
    group by scenario, given.source_line, given.value, events.year
    having sum(events.unmet) > greatest(sum(events.population), 1)
)

select * from events
union all by name
select * from overdrawn
