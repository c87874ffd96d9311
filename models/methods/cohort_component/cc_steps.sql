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
        -- Each part is a few CTEs, under macros/cohort_component.
        with {{ cc_survive_and_give_birth() }},

        {{ cc_migrate() }},

        {{ cc_calibrate() }},

        {{ cc_sum_components() }}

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
