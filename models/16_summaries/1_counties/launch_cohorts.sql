{{ config(materialized='step_view') }}
{{ kept_if_compact() }}

with launch as (
    select * from {{ ref('launches') }}
    semi join {{ ref('timeline') }} using (launch_year)
)

select
    changes.year,
    changes.cell_id,
    changes.earlier,
    changes.later
from {{ ref('cohort_changes') }} as changes
inner join launch on changes.basis_id = launch.basis_id and changes.year <= launch.launch_year
