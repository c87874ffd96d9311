-- The launches that the ensemble projects from.
-- The user's assumptions and counts are checked first, so that a mistake in them does not wait for the projection.
-- depends_on: {{ ref('assumption_problems') }}, {{ ref('measure_count_checks') }}

select * from {{ ref('method_launches') }}
where method = 'ensemble'
