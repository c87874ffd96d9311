-- Publishes which files each part of the history came from, and the size of each break in series between them.
-- One row for each state, year of the history and race.
-- The two `seam_` columns are null except in the first year of a new source. `seam_step_pct` is how much more the new
-- source counts than the old one would have. `seam_treatment` says whether that jump was `measured` in a year that both
-- sources give, `estimated` from the old source's trend, or `kept` as real change. If it was kept, seam_step_pct is the
-- whole change since the old source's last year.
-- `is_race_estimated` is true where the file lacks the history's races, so that they were estimated.

with races as (
    select distinct race from {{ ref('state_cells') }}
)

select
    years.state_fips,
    years.year,
    races.race,
    years.file_names,
    years.has_estimated_races as is_race_estimated,
    100 * (breaks.by_new_source / nullif(breaks.by_old_source, 0) - 1) as seam_step_pct,
    breaks.treatment as seam_treatment
from {{ ref('history_years') }} as years
cross join races
left join {{ ref_or_empty('source_change_jumps') }} as breaks
    on years.state_fips = breaks.state_fips and years.year = breaks.break_year and races.race = breaks.race
order by all
