with launch as (
    select * from {{ ref('launches') }}
    semi join {{ ref('timeline') }} using (launch_year)
)

select
    changes.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    changes.ccr,
    changes.ccd
from {{ ref('cohort_changes') }} as changes
inner join launch on changes.basis_id = launch.basis_id and changes.year <= launch.launch_year
inner join {{ ref('cells') }} as cells on changes.cell_id = cells.cell_id
