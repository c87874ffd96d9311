-- The stored macro marts.observed_components_between(first_years, last_years): observed births, deaths and net
-- migration in an average year of each span. The two lists pair up, so [2000, 2010] and [2010, 2020] ask for two spans.
-- One row for each place and span.
-- `first_year` and `last_year` say which years the average covers, and `most_net_migration_a_year` is the highest
-- figure of any year among them.
-- `span_start` and `span_end` are the years that were asked for. The averages are in people a year.

-- The macro averages the observed years that lie wholly within a span, and that have all three components.
with averages as (
    {{ average_components(
        components=published('observed_components'),
        keys='level, area',
        first_years='first_years',
        last_years='last_years'
    ) }}
)

select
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
