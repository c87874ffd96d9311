-- Meets a state's or the nation's control by migration, if it has no ages and the method does so (the ensemble).
-- Raking gives each county its share of the total. Migrants then bring the county to that share, just as they would to
-- a control of its own. So a county has the same ages whether it is given its share directly or through its state.
-- One row for each method, scenario, year and cell of a county on the route `shared_total`.
--
-- No result is made from a control that cannot be met, so this model waits for the rules on raking.
-- depends_on: {{ ref('raking_problems') }}

-- A control and a county are packed into one number. Every county_id fits in this many bits.
{% set county_id_bits = 20 %}

-- A what-if inherits such counties from its base, which is then its source_scenario. Only the base is worked out here.
with sharing_counties as (
    select
        method,
        scenario,
        county_fips
    from {{ ref('scenario_routes') }}
    where route = 'shared_total' and scenario = source_scenario
),

-- `total` is the county's share of a control: the sum of its cells, each times its raking factor.
-- total_id stands for that control and county. It is null in a cell that no control covers, whose `total` is unused.
-- A control_id belongs to one scenario, so the windows in this model need no scenario.
cells_with_totals as materialized (
    select
        method,
        scenario,
        year,
        cell_id,
        past_trends.population,
        (factors.control_id::bigint << {{ county_id_bits }}) + cells.county_id as total_id,
        sum(past_trends.population * factors.factor) over (partition by method, year, total_id) as total
    from {{ ref('uncontrolled_cells') }} as past_trends
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join sharing_counties using (method, county_fips)
    inner join {{ ref('control_factors') }} as factors using (method, scenario, year, state_cell_id)
),

-- Year by year, adds or removes the migrants that each total needs. They are mostly young, and age and have children.
-- Net migrants = the total - the people on past trends - what is left of earlier migrants, with their children.
-- The macro returns every row with population_after_migration added. It leaves alone a cell whose total_id is null.
-- mover_cells gives the migrants' ages and fertility, and cohort_hazards their deaths. Group quarters do not migrate.
migrated as (
    {{ migrated_to_totals(
        cells='cells_with_totals', mover_cells=ref('mover_cells'), cohort_hazards=ref('cohort_hazards')
    ) }}
)

-- A last raking closes what migration cannot, as when a county's share is smaller than its group quarters.
-- The macro `raked` gives people x total / the sum of the people who share that total. If they sum to 0, they stay 0.
select
    method,
    scenario,
    year,
    cell_id,
    if(
        total_id is null,
        population,
        {{ raked('population_after_migration', 'total', 'method, year, total_id') }}
    ) as population
from migrated
