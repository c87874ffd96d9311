select * from {{ ref('launch_counties') }}
