with races as (
    select distinct race from {{ ref('state_cells') }}
)

select
    years.state_fips,
    years.year,
    races.race,
    years.file_names,
    years.has_estimated_races as is_race_estimated,
    100 * (steps.by_new_source / nullif(steps.by_old_source, 0) - 1) as seam_step_pct,
    steps.treatment as seam_treatment
from {{ ref('history_years') }} as years
cross join races
left join {{ ref_or_empty('source_change_steps') }} as steps
    on years.state_fips = steps.state_fips and years.year = steps.break_year and races.race = steps.race
order by all
