{{ config(materialized='step_view') }}

select * exclude (launch_year) from {{ ref('vital_scales') }}
semi join {{ ref('timeline') }} using (launch_year)
