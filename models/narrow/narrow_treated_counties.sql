select * from {{ ref('treated_counties') }}
