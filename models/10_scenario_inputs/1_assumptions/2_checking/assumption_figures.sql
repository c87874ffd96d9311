-- What each place's rows say in every year that its scenario names, so that places can be compared in one year.
-- A figure lies on the line between two targets, and holds after the last. Before the first, it is null.
-- Net migration is domestic plus international, so a place that gives two of the three has the third here too.
-- One row for each scenario, assumption, area and year. `source_line` is the file and line of the latest target.

with targets as (
    select
        *,
        min(year) over in_order as first_year,
        lead(year) over in_order as next_year,
        lead(figure) over in_order as next_figure
    from {{ ref('assumption_targets') }}
    window in_order as (partition by scenario, assumption, area order by year)
),

scenario_years as (
    select distinct
        scenario,
        year
    from targets
),

stated as (
    select
        scenario,
        targets.assumption,
        targets.area,
        years.year,
        targets.source_line,
        targets.is_average,
        years.year = targets.year as is_target_year,
        case
            when years.year >= targets.year then targets.figure + coalesce(
                (targets.next_figure - targets.figure) * (years.year - targets.year)
                / (targets.next_year - targets.year), 0
            )
        end as figure
    from targets
    inner join scenario_years as years using (scenario)
    where
        (years.year >= targets.year or targets.year = targets.first_year)
        and (years.year < targets.next_year or targets.next_year is null)
),

migration as (
    select
        scenario,
        area,
        year,
        list(assumption) as assumptions,
        max(source_line) as source_line,
        bool_or(is_average) as is_average,
        bool_or(is_target_year) as is_target_year,
        max(figure) filter (where assumption = 'net_migration') as net,
        max(figure) filter (where assumption = 'domestic_migration') as domestic,
        max(figure) filter (where assumption = 'international_migration') as international
    from stated
    where assumption like '%migration'
    group by scenario, area, year
),

third_of_two as (
    select
        *,
        case
            when 'net_migration' not in assumptions then 'net_migration'
            when 'domestic_migration' not in assumptions then 'domestic_migration'
            else 'international_migration'
        end as assumption,
        coalesce(domestic + international, net - international, net - domestic) as figure
    from migration
    where len(assumptions) = 2
),

place_levels as (
    select
        area,
        assumption,
        sum(level) as level
    from {{ ref('launch_levels') }}
    inner join {{ ref('assumption_places') }} using (county_fips)
    group by area, assumption
),

one_part as (
    select
        *,
        if('domestic_migration' in assumptions, 'international_migration', 'domestic_migration') as other_part
    from migration
    where len(assumptions) = 1 and 'net_migration' not in assumptions
),

-- One part settles a place's net migration too, since the other part stays at its usual level. If the scenario sets
-- the other part somewhere, only the projection can tell what the place gets.
net_of_one_part as (
    select
        one_part.*,
        'net_migration' as assumption,
        case
            when (scenario, one_part.other_part) not in (select (targets.scenario, targets.assumption) from targets)
                then coalesce(one_part.domestic, one_part.international) + place_levels.level
        end as figure
    from one_part
    inner join place_levels on one_part.area = place_levels.area and one_part.other_part = place_levels.assumption
),

every_figure as (
    select
        *,
        'stated' as basis
    from stated
    union all by name
    select
        *,
        'two others' as basis
    from third_of_two
    union all by name
    select
        *,
        'one part' as basis
    from net_of_one_part
)

select
    scenario,
    assumption,
    area,
    year,
    source_line,
    basis,
    is_average,
    is_target_year,
    figure
from every_figure
