-- The stored macro marts.interval_of(in_year, county_codes, first_age, last_age): the people of a band of ages in any
-- list of counties, with 80% bounds. Bounds do not add up, so a user cannot get these by summing the counties' own.
-- One row for each method and scenario. A last age of 85 means 85 and over.

with listed_codes as (
    select unnest(county_codes::text[]) as code
),

-- A code that was given as a number has lost its leading zero. A code that is too long is not cut, so it is refused.
listed_counties as (
    select distinct lpad(code, greatest(length(code), 5)::int, '0') as county_fips
    from listed_codes
),

-- The listed counties as the members of one place, whose level and area are not shown. An unknown code stops the query.
listed_members as (
    select
        'area' as level,
        'All' as area,
        coalesce(
            known.county_fips,
            error(concat(
                'The county code ', listed_counties.county_fips, ' is not in this warehouse. ',
                'Choose codes from marts.counties.'
            ))
        ) as county_fips
    from listed_counties
    left join {{ published('counties') }} as known on listed_counties.county_fips = known.county_fips
),

-- The macro sums the band's single ages over the members, and builds its bounds from those of the five-year groups.
band_with_bounds as (
    {{ age_bands_in_year(
        in_year='in_year',
        first_ages='[first_age]',
        last_ages='[last_age]',
        members='listed_members'
    ) }}
)

select
    method,
    scenario,
    year,
    population,
    lower_80,
    upper_80,
    is_interval_extrapolated
from band_with_bounds
