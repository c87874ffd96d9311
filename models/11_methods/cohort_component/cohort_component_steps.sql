{% set components = ['births', 'deaths', 'net_migration', 'residual'] %}

with recursive runs as not materialized (
    select * from {{ ref('cohort_component_runs') }}
),

rates as not materialized (
    select * from {{ ref('cohort_component_rates') }}
),

at_launch as (
    select
        launch_year,
        cells.county_race_id,
        {{ as_pyramid('base.at_launch') }} as population
    from {{ ref('cohort_component_base_years') }} as base
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    group by all
),

households as (
    select
        runs.run_id,
        launch_year as year,
        at_launch.county_race_id,
        {% for name in components %}
            null::double as {{ name }},
        {% endfor %}
        at_launch.population
    from at_launch
    inner join runs using (launch_year)

    union all

    (
        -- Each part is a few CTEs, under macros/cohort_component.
        with {{ cohort_component_survive_and_give_birth() }},

        {{ cohort_component_migrate() }},

        {{ cohort_component_calibrate() }}

        select
            run_id,
            year,
            county_race_id,
            {{ components | join(', ') }},
            calibrated
        from calibrated
    )
)

-- Only the average scenario is kept by county. The others are summed under one county of each zone.
select
    run_id,
    households.year,
    if(runs.is_average, county_race_id, zones.zone_race_id) as county_race_id,
    {% for name in components %}
        sum(households.{{ name }}) as {{ name }},
    {% endfor %}
    {{ sum_pyramids('households.population') }} as population
from households
inner join runs using (run_id)
inner join {{ ref('cohort_component_county_races') }} as zones using (county_race_id)
group by all
