select * from {{ ref('local_counties') }}
