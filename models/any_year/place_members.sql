-- The stored macro marts.place_members(): the counties of every county, state and area, and of the whole build.
-- Join it on county_fips to sum any table of counties to places.
-- One row for each place and county in it. `area_name` is the place's name, and a county is its own only member.

with members as (
    {{ members_of_places(published('counties'), published('areas')) }}
)

select
    level,
    area,
    area_name,
    county_fips
from members
