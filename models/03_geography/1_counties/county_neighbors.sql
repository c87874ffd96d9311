-- Which published counties touch each other, from the Census Bureau's adjacency files, for the method age_trees.
-- One row for each county and neighbor, so each pair appears in both orders.

with adjacency as (
    select * from {{ ref('stg_adjacency') }}
),

-- Translates the files' codes to published counties. A county takes the neighbors of a code that it split from, or
-- split into, only if no file lists the county itself, because those neighbors may not all touch it.
successors as (
    select
        source_fips,
        county_fips
    from {{ ref('county_successors') }}
    where
        source_fips = county_fips
        or source_fips in (select recodes.old_fips from {{ ref('county_recodes') }} as recodes)
        or county_fips not in (select adjacency.county_fips from adjacency)
),

pairs as (
    select
        counties.county_fips,
        neighbors.county_fips as neighbor_fips
    from adjacency
    inner join successors as counties on adjacency.county_fips = counties.source_fips
    inner join successors as neighbors on adjacency.neighbor_fips = neighbors.source_fips
    where counties.county_fips != neighbors.county_fips
)

select
    county_fips,
    neighbor_fips
from pairs

union

select
    neighbor_fips as county_fips,
    county_fips as neighbor_fips
from pairs
