{# The two halves of a step of assumed_steps, after deaths. Both read its `counties` and `cells`. #}

{# CTEs that end in `moved`: each cell with its `moves`, and its people `after` them. #}
{% macro assumed_migration() -%}
    sizes as (
        select
            path,
            county_id,
            sum(before + in_group_quarters) + 1e-9 as size,
            sum(staying) + 1e-9 as staying,
            sum(usual_moves) as usual_moves,
            sum(share_of_movers * race_people) as all_arriving,
            sum(share_of_movers * (staying + usual_moves)) as all_leaving
        from cells
        where path = guide
        group by all
    ),

    -- Each state has its usual domestic migration, and its counties' rates differ as they do on past trends.
    steady as (
        select
            *,
            size * (domestic_rate + sum(usual_domestic - domestic_rate * size) over one_state / sum(size) over one_state)
                as people
        from sizes
        inner join counties using (path, county_id)
        window one_state as (partition by path, state_fips)
    ),

    domestic as (
        select * replace (people + international as people)
        from ({{ meet_targets('steady', 'path', 'domestic_target', 'people', 'size') }})
    ),

    -- Beyond a tenth of a county's survivors in a year, its loss is shared among its pool.
    gaps as (
        select
            path,
            county_id,
            all_arriving,
            all_leaving,
            greatest(people, -staying / 10) as borne,
            if(is_closed, 0, 5 * (borne + staying * sum(people - borne) over one_pool / sum(staying) over one_pool) - usual_moves)
                as gap
        from ({{ meet_targets('domestic', 'path', 'net_target', 'people', 'coalesce(immigrants, size)') }})
        window one_pool as (partition by path, pool)
    ),

    -- A county keeps its own comings and goings by age. The gap from their sum to its target has migrants' ages.
    guides as materialized (
        select
            cells.*,
            usual_moves + gap * share_of_movers * if(
                gap < 0 and all_leaving > 0, (staying + usual_moves) / all_leaving, race_people / all_arriving
            ) as moves,
            staying + moves as wanted,
            age_start > 0 as is_pooled
        from cells
        inner join gaps using (path, county_id)
    ),

    guides_moved as materialized (
        {{ supplied('guides') }}
    ),

    followers as materialized (
        select
            cells.*,
            guides_moved.moves,
            cells.staying + guides_moved.after - guides_moved.staying as wanted,
            cells.age_start > 0 and cells.age_start < cells.end_year - cells.launch_year as is_pooled
        from cells
        inner join guides_moved using (guide, cell_id)
        where cells.path != guide
    ),

    moved as materialized (
        select * from guides_moved
        union all
        ({{ supplied('followers') }})
    )
{%- endmacro %}


{# Each of `cells` with its people `after` moving. Leavers whom a cell lacks come from its county's other pooled
   cells. #}
{% macro supplied(cells) -%}
    -- The rounding leaves an emptied cell empty.
    select cells.*, round(greatest(wanted, 0) * coalesce(pools.share, 1), 9) as after
    from {{ cells }} as cells
    left join (
        select path, county_id, is_pooled, greatest(sum(wanted), 0) / nullif(sum(greatest(wanted, 0)), 0) as share
        from {{ cells }}
        where is_pooled
        group by all
    ) as pools using (path, county_id, is_pooled)
{%- endmacro %}


{# CTEs that end in `everyone`: those rows, with the children under five and their `births`. #}
{% macro assumed_births() -%}
    races as materialized (
        select
            path,
            county_id,
            county_race_id,
            5 * sum((before + share_of_step * (after - before) / 2 + in_group_quarters) * birth_rate) as expected,
            expected * any_value(fertility) as births
        from moved
        where birth_rate > 0
        group by path, county_id, county_race_id
    ),

    usual_births as (
        select path, county_id, state_fips, fertility_target, usual, usual as births, women
        from (
            select
                path,
                county_id,
                sum(births) as usual,
                sum(expected) / (select 5 * sum(rate) from {{ ref('standard_birth_rates') }}) as women
            from races
            group by all
        )
        inner join counties using (path, county_id)
    ),

    race_births as (
        select path, county_race_id, races.births * greatest(coalesce(met.births / nullif(met.usual, 0), 0), 0) as births
        from races
        inner join ({{ meet_targets('usual_births', 'path', 'fertility_target', 'births', 'births', 'women') }}) as met
            using (path, county_id)
    ),

    everyone as (
        select *, 0 as births from moved where age_start > 0
        union all by name
        select * replace (births * survival as staying, greatest(births * survival + moves, 0) as after)
        from (
            select moved.*, coalesce(race_births.births, 0) * share_of_births as births
            from moved
            left join race_births using (path, county_race_id)
            where age_start = 0
        )
    )
{%- endmacro %}
