with successors as (
    select * from {{ ref('county_successors') }}
),

pairs as (
    select
        counties.county_fips,
        neighbours.county_fips as neighbour_fips
    from {{ ref('stg_adjacency') }} as adjacency
    inner join successors as counties on adjacency.county_fips = counties.source_fips
    inner join successors as neighbours on adjacency.neighbour_fips = neighbours.source_fips
    where counties.county_fips != neighbours.county_fips
)

select
    county_fips,
    neighbour_fips
from pairs
union
select
    neighbour_fips,
    county_fips
from pairs
