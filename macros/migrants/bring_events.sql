{# The second half of a step of `step_differences`: CTEs that hold the difference `grown` within the base (`floored`),
   and add that year's `newcomers`, who are negative if they leave. #}
{% macro bring_events(events, moves) -%}
    grown_cells as materialized (
        select path, batch_id, is_group_quarters, cell_id, sum(people) as people from grown group by all
    ),

    changes as (
        select
            path,
            cell_id,
            sum(people) as everyone,
            sum(least(people, 0)) as gone,
            sum(people) filter (where is_group_quarters) as in_group_quarters
        from ({{ with_movers('grown_cells', moves) }})
        group by all
    ),

    present as materialized (
        select
            path,
            cell_id,
            greatest(base.population + coalesce(changes.everyone, 0), 0) as residents,
            -- With no table of group quarters, anyone may be in them.
            least(base.in_group_quarters + coalesce(changes.in_group_quarters, 0), residents) as quartered,
            -- A gap cannot be larger than the cell.
            1 - coalesce(least(base.population + changes.everyone, 0) / nullif(changes.gone, 0), 0) as share_of_gap
        from base
        left join changes using (path, cell_id)
    ),

    floored as (
        select grown.* replace (if(people < 0, people * present.share_of_gap, people) as people)
        from grown
        inner join present using (path, cell_id)
    ),

    sized as (
        select
            events.* exclude (people),
            movers.county_fips,
            if(events.first_age = 85, 1, (events.last_age - events.first_age + 1) / 5) as coverage,
            movers.share_of_movers * if(events.total is null, 1, {{ mobility('movers.age_start') }}) as age_weight,
            coverage * age_weight * movers.race_people as arrival_weight,
            if(events.total is null, 1, age_weight) as mobility,
            if(events.is_group_quarters, present.quartered, present.residents) as present,
            coalesce(events.people, events.total - sum(present.residents) over (partition by path, events.row_id))
                as row_people
        from (select * from {{ events }} semi join step using (path, year)) as events
        inner join present using (path, cell_id)
        inner join {{ ref('mover_cells') }} as movers using (cell_id)
    ),

    arriving as (
        select
            *,
            greatest(row_people, 0) * arrival_weight / sum(arrival_weight) over (partition by path, row_id) as arrivals
        from sized
    ),

    available as (
        select *, present + sum(arrivals) over (partition by path, cell_id) as available from arriving
    ),

    -- Each cell loses the same share, but more at the ages that move most. That fades before it can empty a cell.
    drawn as materialized (
        select
            *,
            -least(row_people, 0) as wanted,
            sum(coverage * available) over one_row as pool,
            wanted / nullif(pool, 0) as even_share,
            sum(mobility * available) over one_row / nullif(sum(available) over one_row, 0) as mean_mobility,
            mobility / mean_mobility - 1 as excess,
            max(mobility) over one_row / mean_mobility - 1 as most_excess,
            if(
                pool > 0,
                coverage * available * even_share * (1 + (1 - even_share) * excess / (1 + even_share * most_excess)),
                wanted / count(*) over one_row
            ) as leavers
        from available
        window one_row as (partition by path, row_id)
    ),

    overdrawn as (
        select
            path,
            error(format(
                'countycast: {}: {:,} people are to leave {} by {}, but only {:,} such people live there under {}. '
                || 'Take fewer.',
                min(source_line), ceil(sum(leavers) - 1e-6)::bigint, county_fips, year, floor(sum(available) + 1e-6)::bigint,
                method
            ))::boolean as is_refused
        from (
            select
                path, method, year, county_fips, cell_id, min(source_line) as source_line, max(available) as available,
                sum(leavers) as leavers
            from drawn
            where total is null and wanted > 0
            group by all
        )
        -- A row that is meant to take everyone may miss their projected number a little.
        where leavers > available * 1.01 + 1e-9
        group by path, method, year, county_fips
    ),

    newcomers as (
        select
            path,
            batch_id,
            is_group_quarters,
            cell_id,
            unnest(range(first_age, last_age + 1))::int as age,
            (arrivals - leavers * share_there) / (last_age - first_age + 1) as people
        from (
            select *, if(total is null, least(available / nullif(sum(leavers) over (partition by path, cell_id), 0), 1), 1)
                as share_there
            from drawn
        )
    )
{%- endmacro %}
