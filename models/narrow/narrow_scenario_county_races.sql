select * exclude (expected_births) from {{ ref('scenario_county_races') }}
order by county_race_id, method, scenario
