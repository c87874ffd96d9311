{{ config(tags=['cohort_component']) }}

select * from {{ ref('cc_zone_years') }}
