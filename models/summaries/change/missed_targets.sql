-- The periods in which a scenario's published components miss a stated target, for a reason that lies in its rows.
-- A period is judged if it lies wholly after the place's first target, since the rows alone then give its figure.
-- A miss with no such reason would be a fault of ours. It is left out, so the data test stated_targets_are_met fails.
-- One row for each scenario, assumption (`measure`), area and period.

{{ config(tags=['assumed']) }}

{% set rounding = 1e-6 %}
-- A place this small may have no women to bear children, or no deaths to count.
{% set fewest_people_for_rates = 100 %}

with targets as (
    select * from {{ ref('assumption_targets') }}
),

stated as (
    select
        scenario,
        measure,
        area,
        lines.year,
        sum(lines.weight * targets.figure) as figure,
        arg_max(targets.place, (lines.weight, targets.year)) as place,
        bool_or(targets.is_average) as is_average
    from {{ ref('as_lines') }} as lines
    inner join targets using (scenario, measure, area)
    where lines.row_year = targets.year and lines.weight > 0
    group by scenario, measure, area, lines.year
    having sum(lines.weight) > 1 - {{ rounding }}
),

-- A row for any kind of migration bears on the other kinds.
kinds as (
    select distinct
        scenario,
        area,
        measure,
        if(measure like '%migration', 'migration', measure) as kind
    from targets
),

with_narrower_rows as (
    select distinct
        wider.scenario,
        wider.area,
        wider.measure
    from kinds as wider
    inner join kinds as narrower using (scenario, kind)
    where length(wider.area) < 5 and {{ is_narrower('narrower.area', 'wider.area') }}
),

coverage as (
    select
        scenario,
        measure,
        area,
        count(*) as county_count,
        count(narrower_area) = count(*) as is_all_set,
        (scenario, area, measure) in (select (scenario, area, measure) from with_narrower_rows) as has_narrower_rows
    from {{ ref('assumption_counties') }}
    group by scenario, measure, area
),

events as (
    select
        scenario,
        area,
        place_name,
        year,
        sum(international) as international,
        sum(abs(unmet)) > {{ rounding }} as runs_short
    from {{ ref('as_events') }}
    inner join {{ ref('assumption_places') }} using (county_fips)
    group by all
),

compared as (
    select
        stated.*,
        events.place_name,
        year - published.years + 1 as from_year,
        published.start_population,
        case measure
            when 'total_fertility_rate' then published.total_fertility_rate
            when 'life_expectancy' then published.life_expectancy
            when 'net_migration' then published.net_migration / published.years
            when 'domestic_migration' then published.net_migration / published.years - events.international
            else events.international
        end as result,
        case
            when coverage.is_all_set then 'narrower rows set all of its counties'
            when
                result is null
                or least(published.start_population, published.end_population) < {{ fewest_people_for_rates }}
                then 'too few people'
            when coverage.has_narrower_rows then 'narrower rows'
            when measure = 'life_expectancy' and coverage.county_count > 1 then 'shifting population'
            when events.runs_short then 'too few people'
            when stated.is_average then 'unobserved years'
        end as reason
    from {{ ref('place_components') }} as published
    inner join stated using (scenario, area, year)
    inner join events using (scenario, area, year)
    inner join coverage using (scenario, measure, area)
    where
        published.level != 'area'
        -- An average gives way to narrower rows, and no other county makes up for them.
        and not (stated.is_average and coverage.has_narrower_rows and not coverage.is_all_set)
        -- Beside a place's net migration, its domestic part only says how much of that is international.
        and not (
            measure = 'domestic_migration'
            and (scenario, area, 'net_migration') in (select (kinds.scenario, kinds.area, kinds.measure) from kinds)
        )
)

select
    scenario,
    measure,
    area,
    year,
    from_year,
    place,
    place_name,
    figure,
    result,
    reason
from compared
where
    reason is not null
    and coalesce(abs(result - figure) > {{ target_tolerance('measure', 'figure', 'start_population') }}, true)
