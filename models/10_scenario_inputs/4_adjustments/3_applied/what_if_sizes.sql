-- How many people each what-if brings, takes and moves, for the sentences that describe it to the user.
-- One row for each what-if. Each figure is in whole people, zero or more, and is summed over all the what-if's counties
-- and years. It counts the people whom the adjustments give, and not their later children or deaths.
--
-- `arriving`, `leaving` and `moving` do not overlap: those who move have a destination, and those who leave have none.
-- `in_group_quarters` is how many of all those people join or leave group quarters.
-- `moving_outside` is how many of the movers go to a county outside the build.
-- `first_year` is the year of the what-if's first adjustment.
-- `notes` joins the user's distinct notes, in the order of the years in which they first appear.

with moves_outside as (
    select
        scenario,
        sum(people) as people
    from {{ ref('adjustment_moves') }}
    where not is_in_history
    group by scenario
),

distinct_notes as (
    select
        scenario,
        notes as note,
        min(year) as first_year
    from {{ ref('adjustments') }}
    group by all
),

joined_notes as (
    select
        scenario,
        string_agg(note, '; ' order by first_year, note) as notes
    from distinct_notes
    group by scenario
),

-- An adjustment's `people` is negative if they leave or move.
totals as (
    select
        scenario,
        base_scenario,
        sum(greatest(people, 0))::bigint as arriving,
        sum(if(people < 0 and destination is null, -people, 0))::bigint as leaving,
        sum(if(destination is not null, -people, 0))::bigint as moving,
        sum(if(is_group_quarters, abs(people), 0))::bigint as in_group_quarters,
        min(year) as first_year
    from {{ ref('adjustments') }}
    group by all
)

select
    scenario,
    totals.base_scenario,
    totals.arriving,
    totals.leaving,
    totals.moving,
    totals.in_group_quarters,
    totals.first_year,
    coalesce(moves_outside.people, 0)::bigint as moving_outside,
    joined_notes.notes
from totals
left join moves_outside using (scenario)
left join joined_notes using (scenario)
