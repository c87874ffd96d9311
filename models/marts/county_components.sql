-- Publishes why each county changes: its births, deaths and net migration in the whole of each period. The county's
-- observed migration stands beside them, so that a reader can see whether the projected migration is believable.
-- One row for each method, scenario, county and period. A period ends in `year`, and is `years` long.
-- Births and deaths are estimated from the projected ages, and net migration is the change that they leave unexplained.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

select
    periods.method,
    periods.scenario,
    periods.year,
    area as county_fips,
    periods.years,
    periods.start_population,
    periods.births,
    periods.deaths,
    periods.net_migration,
    periods.end_population,
    -- The average and the highest of the county's observed years, up to the launch. Both are null if it has none.
    past.average_net_migration as observed_net_migration_a_year,
    past.highest_net_migration as most_observed_net_migration_a_year
from {{ stored('place_components') }} as periods
left join {{ stored('past_migration') }} as past using (level, area)
where level = 'county'
