-- The past cohort changes that the main projection learns from, which rates.cohort_change_history publishes.
-- One row for each year and cell, up to the launch year.
-- `later` is the cell's household population in that year, and `earlier` is that of the same cohort five years before.
-- For 85 and over, `earlier` is everyone who was then 80 or over. Ages 0-4 have no row, since they were not yet born.
-- Breaks in series have been removed from both.

{{ config(materialized='step_view') }}
{{ kept_if_compact() }}

with main_launch as (
    select * from {{ ref('launches') }}
    semi join {{ ref('timeline') }} using (launch_year)
)

select
    changes.year,
    changes.cell_id,
    changes.earlier,
    changes.later
from {{ ref('cohort_changes') }} as changes
inner join main_launch on changes.basis_id = main_launch.basis_id and changes.year <= main_launch.launch_year
