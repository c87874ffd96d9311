select * from {{ ref('separate_counties') }}
