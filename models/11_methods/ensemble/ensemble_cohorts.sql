-- The typical size of each past cohort at the start and the end of five years. The ensemble's rates come from these.
-- The history has many pairs of years that are five years apart. This model averages those that end in the launch
-- year or up to 40 years before it. A pair's weight halves for every five years back.
-- One row for each launch and cell. The cell is the one that the cohort is in at the END of the five years.
-- Ages 0-4 have no row, since they were not yet born at the start.
--
-- All counts are of the restated household population:
--   people_at_start  The cohort at the start, when it was one age group younger. For 85+, everyone then 80 or over.
--   oldest_at_start  The part of people_at_start that was already 85 or over. It is zero in younger cells.
--   people_at_end    The cohort at the end.
-- The prefix `latest_` marks the latest pair of years alone, in place of the average.
-- The suffix `_for_old` marks a version in which pairs that touch the pandemic, 2020 to 2022, count only if there are
-- no others. Every age has both versions, and ensemble_survivors uses this one from age 60.

select
    weights.launch_year,
    changes.cell_id,

    -- `earlier`, `oldest` and `later` are the same three counts for one pair, whose later year is `year`.
    weighted_avg(changes.earlier, weights.weight) as people_at_start,
    weighted_avg(changes.oldest, weights.weight) as oldest_at_start,
    weighted_avg(changes.later, weights.weight) as people_at_end,

    sum(changes.earlier) filter (where weights.is_latest) as latest_people_at_start,
    sum(changes.oldest) filter (where weights.is_latest) as latest_oldest_at_start,
    sum(changes.later) filter (where weights.is_latest) as latest_people_at_end,

    weighted_avg(changes.earlier, weights.weight_for_old) as people_at_start_for_old,
    weighted_avg(changes.oldest, weights.weight_for_old) as oldest_at_start_for_old,
    weighted_avg(changes.later, weights.weight_for_old) as people_at_end_for_old,

    sum(changes.earlier) filter (where weights.is_latest_for_old) as latest_people_at_start_for_old,
    sum(changes.oldest) filter (where weights.is_latest_for_old) as latest_oldest_at_start_for_old,
    sum(changes.later) filter (where weights.is_latest_for_old) as latest_people_at_end_for_old
from {{ ref('cohort_changes') }} as changes
inner join {{ ref('ensemble_past_weights') }} as weights using (basis_id, year)
group by all
