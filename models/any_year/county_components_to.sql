-- Each county's births, deaths and migration, joined into periods that end in `last_years`.

with ends as (
    select unnest(last_years)::int as last_year
),

placed as (
    select
        *,
        (
            select min(ends.last_year) from ends
            where ends.last_year >= periods.year
        ) as period_end
    from {{ published('county_components') }} as periods
)

select
    method,
    scenario,
    period_end as year,
    county_fips,
    sum(years)::int as years,
    arg_min(start_population, placed.year) as start_population,
    sum(births) as births,
    sum(deaths) as deaths,
    sum(net_migration) as net_migration,
    arg_max(end_population, placed.year) as end_population,
    any_value(observed_net_migration_a_year) as observed_net_migration_a_year,
    any_value(most_observed_net_migration_a_year) as most_observed_net_migration_a_year
from placed
where {{ always_checked(are_whole_numbers('last_years')) }}
group by method, scenario, period_end, county_fips
having max(placed.year) = period_end
