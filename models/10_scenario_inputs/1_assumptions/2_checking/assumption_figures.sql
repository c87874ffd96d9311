-- Each place's assumed figure in every year that its scenario names, so that wider and narrower places can be compared
-- in the same year. A figure lies on the straight line between two targets, and holds after the last target. It is null
-- before the first target.
-- One row for each scenario, assumption, area and such year.
--
-- Net migration is domestic plus international, so some figures are implied. `origin` says where each comes from:
--   stated      The place has targets for this assumption.
--   two others  The place has targets for the other two kinds of migration.
--   one part    The figure is net migration, and the place has targets for only one of its two parts.
-- `source_line` and `is_average` are those of the latest target. An average is a target such as "average 2011-2019".
-- `is_target_year` says whether the year is one of the place's own targets.

with targets as (
    select
        *,
        min(year) over in_order as first_target_year,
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

-- Each year is paired with the place's latest target, or with its first target if the year comes before them all.
stated as (
    select
        scenario,
        targets.assumption,
        targets.area,
        years.year,
        targets.source_line,
        targets.is_average,
        years.year = targets.year as is_target_year,
        -- The last target has no next one, so nothing is added to it.
        case
            when years.year >= targets.year then targets.figure + coalesce(
                (targets.next_figure - targets.figure) * (years.year - targets.year)
                / (targets.next_year - targets.year), 0
            )
        end as figure,
        'stated' as origin
    from targets
    inner join scenario_years as years using (scenario)
    where
        (years.year >= targets.year or targets.year = targets.first_target_year)
        and (years.year < targets.next_year or targets.next_year is null)
),

-- One row for each place and year, with a column for each kind of migration. kinds_stated lists those with targets.
migration_side_by_side as (
    select
        scenario,
        area,
        year,
        list(assumption) as kinds_stated,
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

implied_by_two_others as (
    select
        *,
        case
            when 'net_migration' not in kinds_stated then 'net_migration'
            when 'domestic_migration' not in kinds_stated then 'domestic_migration'
            else 'international_migration'
        end as assumption,
        -- Only the formula whose two terms are stated is not null.
        coalesce(domestic + international, net - international, net - domestic) as figure,
        'two others' as origin
    from migration_side_by_side
    where len(kinds_stated) = 2
),

-- For migration, a county's launch_figure is its average of the last ten observed years.
recent_by_place as (
    select
        area,
        assumption,
        sum(launch_figure) as recent_migration
    from {{ ref('launch_levels') }}
    inner join {{ ref('assumption_places') }} using (county_fips)
    group by area, assumption
),

with_one_part as (
    select
        *,
        if('domestic_migration' in kinds_stated, 'international_migration', 'domestic_migration') as other_part
    from migration_side_by_side
    where len(kinds_stated) = 1 and 'net_migration' not in kinds_stated
),

-- One part implies a place's net migration, since the other part stays at its recent average. If the scenario sets the
-- other part for any place, only the projection can tell what this place gets, so the figure is null.
implied_by_one_part as (
    select
        one_part.*,
        'net_migration' as assumption,
        case
            when (scenario, one_part.other_part) not in (select (targets.scenario, targets.assumption) from targets)
                then coalesce(one_part.domestic, one_part.international) + recent.recent_migration
        end as figure,
        'one part' as origin
    from with_one_part as one_part
    inner join recent_by_place as recent on one_part.area = recent.area and one_part.other_part = recent.assumption
),

every_figure as (
    select * from stated
    union all by name
    select * from implied_by_two_others
    union all by name
    select * from implied_by_one_part
)

select
    scenario,
    assumption,
    area,
    year,
    source_line,
    origin,
    is_average,
    is_target_year,
    figure
from every_figure
