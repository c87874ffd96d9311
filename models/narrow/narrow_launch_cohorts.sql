select * from {{ ref('launch_cohorts') }}
