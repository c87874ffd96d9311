-- Tells the user which counties are missing from the crosswalk, the file that puts counties in commuting zones.
-- Such a county takes the zone of a county that it came from or became (`matched_fips`), which is only a note.
-- If there is no such county, it goes in the zone "unassigned", which is a warning.
-- A build with no crosswalk has null zones, and no finding.
-- `matched_fips` is the county's own code if the crosswalk has it, and null if the county is unassigned.
-- One row for each of the two cases that occurs. It concerns each such county.

select
    'county_without_zone' as check_name,
    if(zones.matched_fips is null, 'warning', 'info') as severity,
    format(
        'The table of commuting zones in geography/ leaves out {}. {}',
        {{ largest_counties('labels') }},
        if(
            zones.matched_fips is null,
            'Each such county is put in a zone named "unassigned", which is not a real labor market. '
            || 'To fix that, add the county to the table.',
            'Each such county takes the zone of an earlier or later county on the same land.'
        )
    ) as detail,
    list(distinct {{ concern(area='zones.county_fips') }}) as concerns
from {{ ref('county_zones') }} as zones
inner join {{ ref('place_labels') }} as labels on zones.county_fips = labels.area
where zones.commuting_zone is not null and zones.matched_fips is distinct from zones.county_fips
group by zones.matched_fips is null
