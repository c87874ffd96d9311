{{ config(materialized='step_view') }}

select
    'ensemble' as method,
    *
from {{ ref('ens_people') }}
