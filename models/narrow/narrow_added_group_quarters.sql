{{ config(tags=['has_households']) }}

select * from {{ ref('added_group_quarters') }}
