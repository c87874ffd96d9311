-- Gives every applied target a number, so that the checks can treat all targets alike. A target such as
-- "average 2011-2019" has `is_average`, and its `figure` is the sum of its counties' average migration in those years.
-- One row for each scenario, assumption, area and target year.

-- `value` is null for an average. A row with no assumption only names a scenario.
with applied_targets as (
    select * from {{ ref('assumption_rows') }}
    where reason_skipped is null and assumption is not null
),

-- Each county's average `people` a year, over each span from first_year to last_year that a target names.
county_averages as (
    {{ migration_averages(ref('observed_county_migration'), 'applied_targets') }}
),

place_averages as (
    select
        assumption,
        first_year,
        last_year,
        area,
        sum(people) as people
    from county_averages
    inner join {{ ref('assumption_places') }} using (county_fips)
    group by all
)

select
    applied_targets.scenario,
    assumption,
    area,
    applied_targets.year,
    applied_targets.source_line,
    applied_targets.value is null as is_average,
    coalesce(applied_targets.value, place_averages.people) as figure
from applied_targets
left join place_averages using (assumption, first_year, last_year, area)
