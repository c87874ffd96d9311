select * from {{ ref('place_components') }}
