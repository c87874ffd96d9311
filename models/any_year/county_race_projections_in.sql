-- The stored macro marts.county_race_projections_in(in_year): each county's races in any year, with 80% bounds.
-- One row for each method, scenario, county and race. `share` is the race's share of its county.

-- The macro draws a straight line between the published years on either side, for the people and for the widths of
-- their interval. It then adds the corrections that make a what-if count in full from its own year.
with county_races as (
    {{ interpolate_with_bounds(
        published_rows=published('county_race_projections'),
        corrections=published('corrections_in') ~ '(in_year)',
        keys='county_fips, race',
        in_year='in_year'
    ) }}
),

races_with_shares as (
    select
        *,
        population / nullif(sum(population) over (partition by method, scenario, year, county_fips), 0) as share
    from county_races
),

-- Each county's total and bounds, interpolated in the same way.
county_totals as (
    {{ county_population_in_year(published('county_projections'), 'in_year') }}
)

select
    method,
    scenario,
    races.year,
    county_fips,
    races.race,
    races.population,
    races.share,
    races.lower_80,
    -- No race's upper bound passes that of its whole county.
    {{ at_most('races.upper_80', 'county_totals.upper_80') }} as upper_80,
    races.is_extrapolated as is_interval_extrapolated
from races_with_shares as races
inner join county_totals using (method, scenario, county_fips)
