-- For each place with a figure, which of its counties a narrower row has set already.
-- `narrower_area` is the widest such row's: the county's state if that has one, or else the county itself.
-- It is null for the counties that are left to make up the rest of the place's figure.
-- One row for each scenario, assumption, area and county.

with places as (
    select distinct
        scenario,
        assumption,
        area
    from {{ ref('assumption_figures') }}
),

counties as (
    select
        places.*,
        members.county_fips
    from places
    inner join {{ ref('assumption_places') }} as members using (area)
)

select
    scenario,
    assumption,
    counties.area,
    county_fips,
    arg_min(others.area, length(others.area)) filter (where {{ is_narrower('others.area', 'counties.area') }})
        as narrower_area
from counties
inner join counties as others using (scenario, assumption, county_fips)
group by scenario, assumption, counties.area, county_fips
