-- Each place's observed net migration up to the launch, in people a year. A projection that needs much more than this
-- is asking for a change in the place's fortunes.
-- One row for each place (level and area) that has any observed migration.
-- `average_net_migration` is the average of all observed years, and `highest_net_migration` is the highest year.
-- `recent_net_migration` is the average of the latest ten observed years or fewer, from first_recent_year to last_year.

{{ kept_if_compact() }}

{% set recent_year_count = 10 %}

select
    level,
    area,
    max(year) as last_year,
    avg(net_migration) as average_net_migration,
    max(net_migration) as highest_net_migration,
    -- Given a count, max_by and max return a list with that many of the latest years.
    list_avg(max_by(net_migration, year, {{ recent_year_count }})) as recent_net_migration,
    list_min(max(year, {{ recent_year_count }})) as first_recent_year
from {{ ref('observed_place_components') }}
semi join {{ ref('timeline') }} as timeline on year <= timeline.launch_year
where net_migration is not null
group by all
