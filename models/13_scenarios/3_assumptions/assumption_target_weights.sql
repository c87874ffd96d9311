-- How much each target of a scenario counts in each period of the projection.
-- A place moves in a straight line from one target to the next, and holds its last. So a target's weight rises from 0
-- at the target before it to 1 in its own year, and then falls to 0 at the target after it. Before the first target,
-- the weights sum to less than 1, and the rest is on what the place would have with no target (for life expectancy, on
-- the launch's). From a launch in 2025, a first target for 2035 has 0.1 in 2026 and 0.5 in 2030, so 0.3 in that period.
-- One row for each scenario, assumption, area, target and period.
--
-- `target_year` is the target's year, and `year` is the period's last. `weight` is the mean over the period's years.
-- `value` is the target's figure. It is null for an average of past migration, from `first_year` to `last_year`.

with targets as (
    select
        given.scenario,
        given.assumption,
        given.level_rank,
        given.area,
        given.value,
        given.first_year,
        given.last_year,
        given.year as target_year,
        lag(given.year, 1, timeline.launch_year) over by_year as previous_target_year,
        lead(given.year) over by_year as next_target_year
    from {{ ref('assumptions') }} as given
    cross join {{ ref('timeline') }} as timeline
    where given.assumption is not null  -- A row with no assumption only names a scenario.
    window by_year as (partition by given.scenario, given.assumption, given.area order by given.year)
),

years_of_periods as (
    select distinct
        periods.year as end_year,
        unnest(range(periods.year - periods.years + 1, periods.year + 1)) as calendar_year
    from {{ ref('assumed_past_trends') }} as periods
),

-- The macro weight_of is the target's weight on the straight line between two years. It turns negative beyond them.
yearly_weights as (
    select
        targets.*,
        years_of_periods.end_year,
        case
            when calendar_year <= target_year
                then {{ weight_of(
                    given='target_year', year='calendar_year', earlier='previous_target_year', later='target_year'
                ) }}
            when next_target_year is null then 1
            else {{ weight_of(
                given='target_year', year='calendar_year', earlier='target_year', later='next_target_year'
            ) }}
        end as weight_on_line
    from targets
    cross join years_of_periods
)

select
    scenario,
    assumption,
    level_rank,
    area,
    target_year,
    value,
    first_year,
    last_year,
    end_year as year,
    avg(greatest(weight_on_line, 0)) as weight
from yearly_weights
group by all
