-- The stored macro marts.components_in(in_year): every place's births, deaths and net migration in one year. The year
-- runs from the population of the year before to that of in_year, both as marts.totals_in gives them.
-- One row for each method, scenario and place. The launch year has no rows, and nor has a method without components.
--
--     births, deaths = the year's part of its period's total, on a smooth curve
--     net migration  = end population - start population - births + deaths
--
-- So a period's years add up to the period. The population changes by the same number in each of those years, so net
-- migration leans against the trend in natural increase. `period_net_migration_a_year` is the period's own average.

with county_events as (
    {{ county_events_in_year(
        county_components=published('county_components'),
        scenarios=published('scenarios'),
        what_if_people=published('what_if_people'),
        in_year='in_year'
    ) }}
),

-- Each county's population, on a line between published years and corrected for what-ifs.
at_start as (
    {{ county_population_in_year(published('county_projections'), '(in_year::int - 1)') }}
),

at_end as (
    {{ county_population_in_year(published('county_projections'), 'in_year') }}
),

place_events as (
    select
        method,
        scenario,
        level,
        area,
        area_name,
        sum(at_start.population) as start_population,
        sum(county_events.births) as births,
        sum(county_events.deaths) as deaths,
        sum(at_end.population) as end_population,
        sum(county_events.period_net_migration_a_year) as period_net_migration_a_year
    from county_events
    inner join at_start using (method, scenario, county_fips)
    inner join at_end using (method, scenario, county_fips)
    inner join {{ published('place_members') }}() using (county_fips)
    group by method, scenario, level, area, area_name
)

select
    method,
    scenario,
    in_year::int as year,
    level,
    area,
    area_name,
    start_population,
    births,
    deaths,
    end_population - start_population - births + deaths as net_migration,
    end_population,
    period_net_migration_a_year
from place_events
-- Stops the query with a message unless the year is a whole number.
where {{ always_checked(is_whole_number('in_year', 'The year')) }}
