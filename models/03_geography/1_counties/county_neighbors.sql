with adjacency as (
    select * from {{ ref('stg_adjacency') }}
),

-- A county is found through a relative only if no file lists it: a relative's neighbours are not all its own.
successors as (
    select * from {{ ref('county_successors') }}
    where
        source_fips = county_fips
        or source_fips in (select recodes.old_fips from {{ ref('county_recodes') }} as recodes)
        or county_fips not in (select adjacency.county_fips from adjacency)
),

pairs as (
    select
        counties.county_fips,
        neighbours.county_fips as neighbor_fips
    from adjacency
    inner join successors as counties on adjacency.county_fips = counties.source_fips
    inner join successors as neighbours on adjacency.neighbor_fips = neighbours.source_fips
    where counties.county_fips != neighbours.county_fips
)

select
    county_fips,
    neighbor_fips
from pairs
union
select
    neighbor_fips,
    county_fips
from pairs
