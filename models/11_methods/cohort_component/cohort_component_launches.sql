select * from {{ ref('method_launches') }}
where method = 'cohort_component'
