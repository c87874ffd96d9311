-- A hundred million rows pass through here, so they are kept narrow: each holds one measure. The population is
-- by cell; the four components of change are by county, filed under its first cell.
{% set measure_type = "enum ('population', 'births', 'deaths', 'net_migration', 'residual')" %}

with recursive runs as not materialized (
    select * from {{ ref('cc_runs') }}
),

rates as not materialized (
    select * from {{ ref('cc_rates') }}
),

households as (
    select
        runs.run_id,
        launch_year as year,
        base.cell_id,
        'population'::{{ measure_type }} as measure,
        base.at_launch as people
    from {{ ref('cc_base_years') }} as base
    inner join runs using (launch_year)

    union all

    (
        with cohorts as materialized (
            select
                households.run_id,
                rates.year,
                rates.next_cell_id as cell_id,
                rates.county_id,
                rates.next_group_id as group_id,
                rates.county_race_id,
                rates.joins_open_group,
                households.people as start,
                households.people * exp(-rates.hazard * runs.mortality_multiple) as alive,
                households.people * rates.births_per_step * runs.fertility_multiple as births,
                rates.next_internal_migration * runs.migration_multiple + rates.next_immigration as migrants
            from households
            inner join runs on households.run_id = runs.run_id
            inner join rates
                on
                    runs.launch_year = rates.launch_year
                    and households.year + 5 = rates.year
                    and households.cell_id = rates.cell_id
            where households.measure = 'population'
        ),

        born as (
            select
                run_id,
                year,
                county_race_id,
                sum(births) as births
            from cohorts
            where births > 0 or joins_open_group  -- far fewer rows, and still one for every county and race
            group by all
        ),

        youngest_and_oldest as materialized (
            select
                run_id,
                year,
                cell_id,
                rates.county_id,
                rates.group_id,
                0 as start,
                born.births * rates.share_of_births as births,
                born.births * rates.share_of_births * exp(-rates.newborn_hazard * runs.mortality_multiple) as alive,
                rates.internal_migration * runs.migration_multiple + rates.immigration as migrants
            from born
            inner join runs using (run_id)
            inner join rates using (launch_year, year, county_race_id)
            where rates.newborn_hazard is not null

            union all

            select
                run_id,
                year,
                cell_id,
                county_id,
                group_id,
                sum(start),
                0,
                sum(alive),
                any_value(migrants)
            from cohorts
            where joins_open_group
            group by run_id, year, cell_id, county_id, group_id
        ),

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
        ),

        national as (
            select
                run_id,
                year,
                group_id,
                sum(population) as population
            from uncalibrated
            group by all
        ),

        -- One ratio takes the average scenario to its target. The other fertility and mortality scenarios share
        -- that ratio, and each migration scenario is held to the total of average migration.
        factors as (
            select
                run_id,
                group_id,
                max(national.population) filter (where runs.is_average) over (partition by launch_year, group_id)
                    as average_total,
                max(national.population) filter (where runs.migration = 'average') over (
                    partition by launch_year, group_id, runs.fertility, runs.mortality
                ) as with_average_migration,
                coalesce(
                    if(
                        targets.population < targets.in_group_quarters,
                        0,
                        targets.population - targets.in_group_quarters
                    )
                    / nullif(average_total, 0),
                    1
                ) * coalesce(with_average_migration / nullif(national.population, 0), 1) as factor
            from national
            inner join runs using (run_id)
            left join {{ ref('cc_targets') }} as targets using (launch_year, year, group_id)
        ),

        calibrated as not materialized (
            select * from uncalibrated
            inner join factors using (run_id, group_id)
        ),

        components as (
            select
                run_id,
                year,
                min(cell_id) as cell_id,
                sum(births) as births,
                sum(start + births - alive) as deaths,
                sum(net_migration) as net_migration,
                sum(population * (factor - 1)) as residual
            from calibrated
            group by run_id, year, county_id
        )

        select
            run_id,
            year,
            cell_id,
            'population'::{{ measure_type }},
            population * factor
        from calibrated
        union all
        select * replace (measure::{{ measure_type }} as measure) from components
        unpivot (people for measure in (births, deaths, net_migration, residual))
    )
)

-- Only the average scenario's population is kept by county. The rest is summed under one cell of each zone.
select
    run_id,
    households.year,
    if(runs.is_average and households.measure = 'population', cell_id, cells.zone_cell_id) as cell_id,
    households.measure,
    sum(households.people) as people
from households
inner join runs using (run_id)
inner join {{ ref('cc_cells') }} as cells using (cell_id)
group by all
