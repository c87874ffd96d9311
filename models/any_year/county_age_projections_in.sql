-- The stored macro marts.county_age_projections_in(in_year): each county's five-year age groups in any year, with 80%
-- bounds.
-- One row for each method, scenario, county and age group.

-- The macro draws a straight line between the published years on either side, for the people and for the widths of
-- their interval. It then adds the corrections that make a what-if count in full from its own year.
with county_ages as (
    {{ interpolate_with_bounds(
        published_rows=published('county_age_projections'),
        corrections=published('corrections_in') ~ '(in_year)',
        keys='county_fips, age_start',
        in_year='in_year',
        label='age_group'
    ) }}
),

-- Each county's total and bounds, interpolated in the same way.
county_totals as (
    {{ county_population_in_year(published('county_projections'), 'in_year') }}
)

select
    method,
    scenario,
    county_ages.year,
    county_fips,
    county_ages.age_start,
    county_ages.age_group,
    county_ages.population,
    county_ages.lower_80,
    -- No age group's upper bound passes that of its whole county.
    {{ at_most('county_ages.upper_80', 'county_totals.upper_80') }} as upper_80,
    county_ages.is_extrapolated as is_interval_extrapolated
from county_ages
inner join county_totals using (method, scenario, county_fips)
