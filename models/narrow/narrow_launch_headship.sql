{{ config(tags=['has_households']) }}

select * from {{ ref('launch_headship') }}
