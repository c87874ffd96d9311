{# The body of a step of adj_steps: applies that year's adjustments to `stepped`, the difference from the base. #}
{% macro adjust_step() -%}
    with years as materialized (
        select distinct path, year from stepped
    ),

    events as materialized (
        select * from {{ ref('adj_events') }} semi join years using (path, year)
    ),

    bases as (
        select * from {{ ref('adj_base_steps') }} semi join (select distinct year from years) using (year)
    ),

    arriving as (
        select path, cell_id, sum(people * weight) as people from events where people > 0 group by all
    ),

    -- Where the base loses a cohort faster than death does, those who left would have gone too, and the gap closes.
    present as materialized (
        select
            stepped.launch_year,
            path,
            year,
            cell_id,
            bases.population as in_base,
            greatest(stepped.population * if(stepped.population < 0, bases.share_staying, 1), -in_base)
            + coalesce(arriving.people, 0) as difference,
            in_base + difference as people
        from stepped
        inner join {{ ref('adj_runs') }} as runs using (path)
        inner join bases using (method, base_scenario, year, cell_id)
        left join arriving using (path, cell_id)
    ),

    leaving as materialized (
        select
            events.* exclude (people, weight),
            present.people as present,
            -events.people * coalesce(
                events.weight * present.people
                / nullif(sum(events.weight * present.people) over (partition by path, events.row_id), 0),
                events.weight
            ) as people
        from present
        inner join events using (path, cell_id)
        where events.people < 0
    ),

    left_cells as materialized (
        select path, year, county_fips, cell_id, min(place) as place, any_value(present) as present, sum(people) as people
        from leaving
        group by all
    ),

    overdrawn as (
        select
            path,
            error(format(
                'countycast: {}: {:,} people are to leave {} by {}, but only {:,} such people live there under {}. '
                || 'Take fewer.',
                min(place), ceil(sum(people) - 1e-6)::bigint, county_fips, year, floor(sum(present) + 1e-6)::bigint,
                any_value(runs.method)
            ))::boolean as is_refused
        from left_cells
        inner join {{ ref('adj_runs') }} as runs using (path)
        where people > present * (1 + 1e-9) + 1e-9
        group by path, year, county_fips
    ),

    moving as (
        select leaving.path, there.cell_id, sum(leaving.people * moves.share) as people
        from leaving
        inner join {{ ref('cells') }} as here on leaving.cell_id = here.cell_id
        inner join {{ ref('adjustment_moves') }} as moves on leaving.row_id = moves.row_id
        inner join {{ ref('cells') }} as there
            on moves.to_fips = there.county_fips and here.race = there.race and here.sex = there.sex
                and here.age_start = there.age_start
        group by all
    )

    select
        present.launch_year,
        path,
        present.year,
        cell_id,
        greatest(present.difference - coalesce(left_cells.people, 0), -present.in_base) + coalesce(moving.people, 0)
            as population
    from present
    left join left_cells using (path, cell_id)
    left join moving using (path, cell_id)
    anti join (select * from overdrawn where is_refused) using (path)
{%- endmacro %}
