{{ config(tags=['cohort_component']) }}

select * from {{ ref('cc_zone_years') }}
order by cell_id, run_id, year
