select * from {{ ref('race_scales') }}
