-- The stored macro marts.county_components_to(last_years): each county's births, deaths and net migration, with its
-- periods merged so that they end in the listed years. A scenario with years of its own can then be compared with the
-- others: with [2030], its periods 2025-2027 and 2027-2030 become one.
-- One row for each method, scenario, county, and listed year in which one of the scenario's periods ends.
-- `years` is the length of the merged period, and births, deaths and net_migration are totals for all of it. The two
-- `observed_` columns are the county's average and highest yearly net migration up to the launch, in every row.

with listed_years as (
    select unnest(last_years)::int as last_year
),

-- Each period belongs to the first listed year that is not before its own end.
periods_with_ends as (
    select
        *,
        (
            select min(listed_years.last_year) from listed_years
            where listed_years.last_year >= periods.year
        ) as merged_period_end
    from {{ published('county_components') }} as periods
)

select
    method,
    scenario,
    merged_period_end as year,
    county_fips,
    sum(years)::int as years,
    arg_min(start_population, periods_with_ends.year) as start_population,
    sum(births) as births,
    sum(deaths) as deaths,
    sum(net_migration) as net_migration,
    arg_max(end_population, periods_with_ends.year) as end_population,
    any_value(observed_net_migration_a_year) as observed_net_migration_a_year,
    any_value(most_observed_net_migration_a_year) as most_observed_net_migration_a_year
from periods_with_ends
-- Stops the query with a message unless the list has only whole numbers.
where {{ always_checked(are_whole_numbers('last_years')) }}
group by method, scenario, merged_period_end, county_fips
-- A merged period that stops short of its listed year is left out, and so are the periods after the last listed year.
having max(periods_with_ends.year) = merged_period_end
