-- Each target that is applied, as a number. A row such as `average 2011-2019` has the sum of its counties' averages.
-- One row for each scenario, assumption, area and year. `source_line` is the file and line.

with given as (
    select * from {{ ref('assumption_rows') }}
    where reason_skipped is null and assumption is not null
),

county_averages as (
    {{ migration_averages(ref('observed_county_migration'), 'given') }}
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
    given.scenario,
    assumption,
    area,
    given.year,
    given.source_line,
    given.value is null as is_average,
    coalesce(given.value, place_averages.people) as figure
from given
left join place_averages using (assumption, first_year, last_year, area)
