-- Tells the user where a state's history passes from one source to another, and by how much its population jumps there.
-- A break in series could pass for growth, so the sentence says how the build treated the jump. The `treatment` is:
--   - 'measured' if both sources have the year of the change, so that their difference is the break;
--   - 'estimated' if the break is taken from the older source's trend;
--   - 'kept' if nothing shows a break, so that the jump counts as real change. This one is only a note.
-- States share a row if their changes are of one kind: the same years, layouts of files and treatment.
-- One row for each kind of change. It concerns each of its states, with the jump in the state's total, in percent.
-- In this file's names, "step" means such a jump, and not a step of a projection.

with states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
),

-- Each state's population in each year of the history, beside that of its two observed years before.
state_years as (
    select
        *,
        lag(population) over in_order as population_before,
        lag(population, 2) over in_order as population_before_that,
        abs(population / nullif(population_before, 0) - 1) as size_of_change
    from {{ ref('history_years') }}
    inner join states using (state_fips)
    window in_order as (partition by state_fips order by year)
),

-- One row for each state, change of source and race, with the people `by_old_source` and `by_new_source`.
-- `break_year` is the first year of the new source, and `year_before` is the old source's last. Both figures are for
-- the break year, except that a 'kept' change has the old source's for `year_before`, and so includes real growth.
steps as (
    select * from {{ ref('source_change_jumps') }}
),

treatments as (
    select distinct
        break_year,
        state_fips,
        treatment
    from steps
),

-- One row for each state and change of source. `kind` numbers the kinds of change.
changes as (
    select
        *,
        dense_rank() over (order by break_year, year_before, old_layouts, new_layouts, treatment) as kind
    from {{ ref('source_changes') }}
    inner join treatments using (break_year, state_fips)
),

-- Each kind's jump in each race: the percent by which the new source exceeds the old one.
race_steps as (
    select
        changes.kind,
        steps.race,
        100 * (sum(steps.by_new_source) / nullif(sum(steps.by_old_source), 0) - 1) as step_pct
    from steps
    inner join changes using (break_year, state_fips)
    group by all
),

-- Each kind's jumps in words, such as "+1.2% for Black, -0.4% for White".
-- This is null if the old source had no people.
race_steps_in_words as (
    select
        kind,
        string_agg(format('{:+.1f}%{}', step_pct, if(race = 'All', '', ' for ' || race)), ', ' order by race) as steps
    from race_steps
    group by kind
),

-- The figures of each kind of change, over all of its states. `change_pct` is the change in the total from
-- `year_before` to the break year, growth included. It is null, and shown as 0, if there was nobody before.
-- `change_before_pct` is the change between the two observed years before, in the states that have both.
changes_by_kind as (
    select
        changes.break_year,
        changes.year_before,
        changes.treatment,
        coalesce(race_steps_in_words.steps, 'an increase from no people') as steps,
        count(*) as state_count,
        {{ first_few('state_years.state_name', 'state', worst_by='size_of_change') }} as state_names,
        {{ first_few('changes.old_file_names', 'file', worst_by='size_of_change', most=1) }} as old_files,
        {{ first_few('changes.new_file_names', 'file', worst_by='size_of_change', most=1) }} as new_files,
        100 * (sum(state_years.population) / nullif(sum(state_years.population_before), 0) - 1) as change_pct,
        100 * (
            sum(state_years.population_before) filter (where state_years.population_before_that is not null)
            / nullif(sum(state_years.population_before_that), 0) - 1
        ) as change_before_pct,
        list({{ concern(
            area='changes.state_fips', from_year='changes.break_year',
            value='100 * (state_years.population / nullif(state_years.population_before, 0) - 1)'
        ) }}) as concerns
    from changes
    inner join state_years on changes.state_fips = state_years.state_fips and changes.break_year = state_years.year
    inner join race_steps_in_words on changes.kind = race_steps_in_words.kind
    group by changes.kind, changes.break_year, changes.year_before, changes.treatment, race_steps_in_words.steps
)

select
    'source_seam' as check_name,
    if(treatment = 'kept', 'info', 'warning') as severity,
    format(
        'The population history of {} changes source, from {} ({}) to {} ({}). Between those years the total changes '
        || 'by {:+.2f}%{}. {}{}',
        state_names, old_files, year_before, new_files, break_year, coalesce(change_pct, 0),
        coalesce(format(', compared with {:+.2f}% in the period before', change_before_pct), ''),
        case treatment
            when 'measured'
                then format(
                    'Both sources cover {}, and the new source differs from the old by {}. That difference is treated '
                    || 'as a break in series, and is not projected as growth.',
                    break_year, steps
                )
            when 'estimated'
                then format(
                    'The new source differs from the old source''s trend by {}. That difference is treated as a break '
                    || 'in series, and is not projected as growth.',
                    steps
                )
            else format(
                'Nothing shows a break in series, so the change ({}) is treated as real population change.', steps
            )
        end,
        if(state_count = 1, '', ' The table marts.history_sources has the figures for each state.')
    ) as detail,
    concerns
from changes_by_kind
