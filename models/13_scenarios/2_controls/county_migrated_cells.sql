-- Meets a county's control by migration, if the control has no ages and the method is one that does so (the ensemble).
-- Raking comes next, and then has only a control of the state or the nation left to fit in those counties.
-- One row for each method, scenario, year and cell that a county's own control covers.
--
-- `population` is the cell's people on past trends. `unraked` is its people after migration, which raking starts from.
-- The two are equal in other methods, and under a control by age.
-- `county_control_id` is the county's control, and `control_id` is that of the state or the nation, or 0 for none.

-- A control with no ages runs from the youngest age group to the oldest.
with controls_without_ages as (
    select control_id from {{ ref('control_groups') }}
    where age_start = 0 and age_last_start = 85
),

-- `total_id` is the control that a cell is to meet by migration, and is null in a cell that is left to raking.
-- `total` is that whole control's people in the year, repeated in each of its cells. It is null in the launch year.
cells_with_totals as not materialized (
    select
        cells.*,
        controls_without_ages.control_id as total_id,
        controls.population as total
    from {{ ref('county_control_cells') }} as cells
    inner join {{ ref('method_traits') }} as traits on cells.method = traits.method
    left join controls_without_ages
        on cells.county_control_id = controls_without_ages.control_id and traits.meets_totals_by_migration
    left join {{ ref('controls') }} as controls
        on controls_without_ages.control_id = controls.control_id and cells.year = controls.year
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

select
    method,
    year,
    scenario,
    cell_id,
    county_control_id,
    control_id,
    population,
    population_after_migration as unraked
from migrated
