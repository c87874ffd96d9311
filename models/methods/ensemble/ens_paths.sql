{{ config(materialized='view') }}

select
    'ensemble' as method,
    *
from {{ ref('ens_households') }}
