with recursive runs as not materialized (
    select * from {{ ref('cc_runs') }}
),

cells as not materialized (
    select * from {{ ref('cc_cells') }}
),

rates as not materialized (
    select * from {{ ref('cc_rates') }}
),

households as (
    select
        runs.run_id,
        launch_year as year,
        base.cell_id,
        base.at_launch as population,
        0::double as births,
        0::double as deaths,
        0::double as net_migration,
        0::double as residual
    from {{ ref('cc_base_years') }} as base
    inner join runs using (launch_year)

    union all

    (
        with cohorts as not materialized (
            select
                households.run_id,
                rates.year,
                cells.next_cell_id,
                cells.county_race_id,
                cells.sex,
                cells.age_start,
                households.population,
                households.population * exp(-rates.hazard * runs.mortality_multiple) as survivors,
                households.population * rates.births_per_step * runs.fertility_multiple as births
            from households
            inner join runs on households.run_id = runs.run_id
            inner join rates
                on
                    runs.launch_year = rates.launch_year
                    and households.year + 5 = rates.year
                    and households.cell_id = rates.cell_id
            inner join cells on households.cell_id = cells.cell_id
        ),

        born as (
            select run_id, year, county_race_id, sum(births) as births
            from cohorts
            where sex = 'Female' and age_start between 5 and 54
            group by all
        ),

        before_migration as (
            select run_id, year, next_cell_id as cell_id, population as start, 0 as births, survivors
            from cohorts
            where age_start < 80

            union all

            select run_id, year, next_cell_id, sum(population), 0, sum(survivors)
            from cohorts
            where age_start >= 80
            group by all

            union all

            select born.run_id, born.year, cells.cell_id, 0, born.births * cells.share_of_births, null
            from born
            inner join cells on born.county_race_id = cells.county_race_id
            where cells.age_start = 0
        ),

        flows as materialized (
            select
                run_id,
                year,
                cell_id,
                natural_change.start,
                natural_change.births,
                coalesce(
                    natural_change.survivors, natural_change.births * exp(-rates.newborn_hazard * runs.mortality_multiple)
                ) as alive,
                -- No more can leave a cell than are in it.
                greatest(rates.internal_migration * runs.migration_multiple + rates.immigration, -alive) as migrants
            from before_migration as natural_change
            inner join runs using (run_id)
            inner join rates using (launch_year, year, cell_id)
        ),

        -- Where a county's net loss would pass its cap, each outflow is cut alike.
        caps as (
            select
                run_id,
                cells.county_id,
                least(
                    (sum(greatest(flows.migrants, 0)) + runs.out_migration_cap * sum(flows.start))
                    / nullif(-sum(least(flows.migrants, 0)), 0),
                    1
                ) as share_leaving
            from flows
            inner join cells using (cell_id)
            inner join runs using (run_id)
            group by run_id, cells.county_id, runs.out_migration_cap
        ),

        uncalibrated as not materialized (
            select
                flows.*,
                cells.group_id,
                flows.migrants * if(flows.migrants < 0, caps.share_leaving, 1) as net_migration,
                flows.alive + net_migration as population
            from flows
            inner join cells using (cell_id)
            inner join caps using (run_id, county_id)
        ),

        national as (
            select run_id, year, group_id, sum(population) as population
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
                    if(targets.population < targets.in_group_quarters, 0, targets.population - targets.in_group_quarters)
                    / nullif(average_total, 0),
                    1
                ) * coalesce(with_average_migration / nullif(national.population, 0), 1) as factor
            from national
            inner join runs using (run_id)
            left join {{ ref('cc_targets') }} as targets using (launch_year, year, group_id)
        )

        select
            run_id,
            uncalibrated.year,
            uncalibrated.cell_id,
            uncalibrated.population * factors.factor,
            uncalibrated.births,
            uncalibrated.start + uncalibrated.births - uncalibrated.alive,
            uncalibrated.net_migration,
            uncalibrated.population * (factors.factor - 1)
        from uncalibrated
        inner join factors using (run_id, group_id)
    )
)

-- Only the average scenario is kept by county. The others are summed under one cell of each zone.
select
    run_id,
    households.year,
    if(runs.is_average, cell_id, cells.zone_cell_id) as cell_id,
    sum(columns('^(population|births|deaths|net_migration|residual)$'))
from households
inner join runs using (run_id)
inner join cells using (cell_id)
group by all
