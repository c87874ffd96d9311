select * from {{ ref('single_age_patterns') }}
order by all
