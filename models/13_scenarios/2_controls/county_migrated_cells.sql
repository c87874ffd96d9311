with without_ages as (
    select control_id as row_id from {{ ref('control_groups') }}
    where age_start = 0 and age_last_start = 85
),

cells as not materialized (
    select
        cells.*,
        without_ages.row_id,
        controls.population as total
    from {{ ref('county_control_cells') }} as cells
    inner join {{ ref('method_traits') }} as traits on cells.method = traits.method
    left join without_ages on cells.county_control_id = without_ages.row_id and traits.meets_totals_by_migration
    left join {{ ref('controls') }} as controls
        on without_ages.row_id = controls.control_id and cells.year = controls.year
),

-- The gap to a control that has no ages is migration. Raking then has only a wider control left to fit.
moved as (
    {{ migrated_to_totals('cells') }}
)

select * exclude (row_id, total) rename (migrated as unraked) from moved
