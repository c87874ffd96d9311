select
    county_race_id,
    zones.commuting_zone,
    min(county_race_id) over (partition by zones.commuting_zone, races.race) as zone_race_id,
    -- National projections have four races; any other scheme is calibrated by age and sex alone.
    if(races.race like '% NH' or races.race = 'Hispanic', races.race, 'All') as national_race,
    (dense_rank() over (order by national_race))::int as national_race_id
from {{ ref('county_races') }} as races
inner join {{ ref('county_zones') }} as zones using (county_fips)
where exists (from {{ ref('cohort_component_launches') }})
