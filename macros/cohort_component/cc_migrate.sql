{# Adds net migration, within each cell's people and each county's cap. Gives `uncalibrated`. #}
{% macro cc_migrate() -%}
    -- No more can leave a cell than are in it.
    flows as not materialized (
        select
            run_id,
            year,
            cell_id,
            county_id,
            group_id,
            start,
            0 as births,
            alive,
            greatest(migrants, -alive) as migrants
        from cohorts
        where not joins_open_group
        union all
        select * replace (greatest(migrants, -alive) as migrants) from youngest_and_oldest
    ),

    -- Where a county's net loss would pass its cap, each outflow is cut alike.
    caps as (
        select
            run_id,
            flows.county_id,
            least(
                (sum(greatest(flows.migrants, 0)) + runs.out_migration_cap * sum(flows.start))
                / nullif(-sum(least(flows.migrants, 0)), 0),
                1
            ) as share_leaving
        from flows
        inner join runs using (run_id)
        group by run_id, flows.county_id, runs.out_migration_cap
    ),

    uncalibrated as not materialized (
        select
            flows.*,
            flows.migrants * if(flows.migrants < 0, caps.share_leaving, 1) as net_migration,
            flows.alive + net_migration as population
        from flows
        inner join caps using (run_id, county_id)
    )
{%- endmacro %}
