-- The periods in which a scenario's published components miss a stated target, for a reason that lies in its rows.
-- A period is judged if it lies wholly after the place's first target, since the rows alone then give its figure.
-- A miss with no such reason would be a fault of ours. It is left out, so the data test stated_targets_are_met fails.
-- One row for each scenario, assumption, area and period.

{% set rounding = 1e-6 %}
-- A place this small may have no women to bear children, or no deaths to count.
{% set fewest_people_for_rates = 100 %}

with targets as (
    select * from {{ ref('assumption_targets') }}
),

stated as (
    select
        scenario,
        assumption,
        area,
        lines.year,
        sum(lines.weight * targets.figure) as figure,
        arg_max(targets.source_line, (lines.weight, targets.year)) as source_line,
        bool_or(targets.is_average) as is_average
    from {{ ref('assumption_target_weights') }} as lines
    inner join targets using (scenario, assumption, area)
    where lines.row_year = targets.year and lines.weight > 0
    group by scenario, assumption, area, lines.year
    having sum(lines.weight) > 1 - {{ rounding }}
),

-- A row for any kind of migration bears on the other kinds.
kinds as (
    select distinct
        scenario,
        area,
        assumption,
        if(assumption like '%migration', 'migration', assumption) as kind
    from targets
),

with_narrower_rows as (
    select distinct
        wider.scenario,
        wider.area,
        wider.assumption
    from kinds as wider
    inner join kinds as narrower using (scenario, kind)
    where length(wider.area) < 5 and {{ is_narrower('narrower.area', 'wider.area') }}
),

coverage as (
    select
        scenario,
        assumption,
        area,
        count(*) as county_count,
        count(narrower_area) = count(*) as is_all_set,
        (scenario, area, assumption) in (select (scenario, area, assumption) from with_narrower_rows) as has_narrower_rows
    from {{ ref('assumption_counties') }}
    group by scenario, assumption, area
),

events as (
    select
        scenario,
        area,
        place_name,
        year,
        sum(international) as international,
        sum(abs(unmet)) > {{ rounding }} as runs_short
    from {{ ref('assumed_components') }}
    inner join {{ ref('assumption_places') }} using (county_fips)
    group by all
),

compared as (
    select
        stated.*,
        events.place_name,
        year - published.years + 1 as from_year,
        published.start_population,
        case assumption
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
            when assumption = 'life_expectancy' and coverage.county_count > 1 then 'shifting population'
            when events.runs_short then 'too few people'
            when stated.is_average then 'unobserved years'
        end as reason
    from {{ ref('place_components') }} as published
    inner join stated using (scenario, area, year)
    inner join events using (scenario, area, year)
    inner join coverage using (scenario, assumption, area)
    where
        published.level != 'area'
        -- An average gives way to narrower rows, and no other county makes up for them.
        and not (stated.is_average and coverage.has_narrower_rows and not coverage.is_all_set)
        -- Beside a place's net migration, its domestic part only says how much of that is international.
        and not (
            assumption = 'domestic_migration'
            and (scenario, area, 'net_migration') in (select (kinds.scenario, kinds.area, kinds.assumption) from kinds)
        )
)

select
    scenario,
    assumption,
    area,
    year,
    from_year,
    source_line,
    place_name,
    figure,
    result,
    reason
from compared
where
    reason is not null
    and coalesce(abs(result - figure) > {{ target_tolerance('assumption', 'figure', 'start_population') }}, true)
