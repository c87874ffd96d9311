-- marts.place_members(): the counties of every county, state and area, and of the whole build.
-- One row for each level, area and county.

{{ members_of_places(published('counties'), published('areas')) }}
