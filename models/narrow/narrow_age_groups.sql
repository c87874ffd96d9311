select * from {{ ref('age_groups') }}
