with cells as (
    select
        cells.*,
        zones.commuting_zone,
        -- National projections have four races; any other scheme is calibrated by age and sex alone.
        if(cells.race like '% NH' or cells.race = 'Hispanic', cells.race, 'All') as national_race
    from {{ ref('cells') }} as cells
    inner join {{ ref('county_zones') }} as zones on cells.county_fips = zones.county_fips
    where exists (from {{ ref('cc_launches') }})
)

select
    *,
    (dense_rank() over (order by national_race, sex, age_start))::smallint as group_id,
    group_id + (age_start < 85)::smallint as next_group_id,
    min(cell_id) over (partition by commuting_zone, race, sex, age_start) as zone_cell_id
from cells
order by cell_id
