-- How the cohort-component method groups counties and races. The method is published by commuting zone (a group of
-- counties that share a labor market), and is calibrated to a national projection by race.
-- One row for each county and race, and none if the method is not run.
--
--   zone_race_id   The lowest county_race_id of this race in the zone. The zone's sums are stored under that id.
--   national_race  The race under which national projections count these people: their own race, or `All`.
--                  national_race_id numbers it from 1.

select
    county_race_id,
    zones.commuting_zone,
    min(county_race_id) over (partition by zones.commuting_zone, races.race) as zone_race_id,
    -- National projections have Hispanic and three NH races. Any other scheme is calibrated by age and sex alone.
    if(races.race like '% NH' or races.race = 'Hispanic', races.race, 'All') as national_race,
    (dense_rank() over (order by national_race))::int as national_race_id
from {{ ref('county_races') }} as races
inner join {{ ref('county_zones') }} as zones using (county_fips)
where exists (from {{ ref('cohort_component_launches') }})
