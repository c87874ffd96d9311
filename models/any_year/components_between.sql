-- The stored macro marts.components_between(first_years, last_years): projected births, deaths and net migration in an
-- average year of each span. The two lists pair up, so [2020, 2030] and [2030, 2050] ask for two spans.
-- One row for each method, scenario, place and span.
-- `first_year` and `last_year` say which years the average covers, and `most_net_migration_a_year` is the highest
-- yearly figure of any period among them.
-- `span_start` and `span_end` are the years that were asked for. The averages are in people a year.

-- The macro averages the periods that lie wholly within a span, each by its length. With five-year periods from 2020,
-- the span 2020 to 2033 covers only 2020 to 2030. A span that holds no whole period has no row.
with averages as (
    {{ average_components(
        components=published('components'),
        keys='method, scenario, level, area',
        first_years='first_years',
        last_years='last_years'
    ) }}
)

select
    method,
    scenario,
    level,
    area,
    span_start,
    span_end,
    first_year,
    last_year,
    births_a_year,
    deaths_a_year,
    net_migration_a_year,
    most_net_migration_a_year
from averages
