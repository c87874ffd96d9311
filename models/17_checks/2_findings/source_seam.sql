-- Tells the user where a state's history passes from one source to another, and by how much its population jumps there.
-- A break in series could pass for growth, so the sentence says how the build treated the jump. The `treatment` is:
--   - 'measured' if both sources have the year of the change, so that their difference is the break;
--   - 'estimated' if the break is taken from the older source's trend;
--   - 'kept' if nothing shows a break, so that the jump counts as real change. This one is only a note.
-- States share a row if their changes are of one kind: the same years, layouts of files and treatment.
-- One row for each kind of change. It concerns each of its states, with the jump in the state's total, in percent.
-- In this file's names and sentences, "step" means such a jump, and not a step of a projection.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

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
        lag(population, 2) over in_order as population_before_that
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

-- Each kind's jumps in words, such as "Black +1.2%, White -0.4%". This is null if the old source had no people.
race_steps_in_words as (
    select
        kind,
        string_agg(format('{} {:+.1f}%', if(race = 'All', 'all races', race), step_pct), ', ' order by race)
            as steps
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
        coalesce(race_steps_in_words.steps, 'up from no people') as steps,
        count(*) as state_count,
        if(count(*) = 1, any_value(state_years.state_name) || ' passes', count(*) || ' states pass') as who_passes,
        {{ one_and_others('changes.old_file_names') }} as old_files,
        {{ one_and_others('changes.new_file_names') }} as new_files,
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
        '{} from {} ({}) to {} ({}). {} total steps {:+.2f}%{}. {}{}',
        who_passes, old_files, year_before, new_files, break_year, if(state_count = 1, 'Its', 'Their'),
        coalesce(change_pct, 0), coalesce(format(', after {:+.2f}% the time before', change_before_pct), ''),
        format(
            case treatment
                when 'measured' then 'In that year the two sources differ by: {}. That is not counted as growth.'
                when 'estimated' then 'Against the older source''s trend: {}. That is not counted as growth.'
                else 'By race: {}. Nothing shows a break, so the files are taken for one series.'
            end,
            steps
        ),
        if(state_count = 1, '', ' Each state is in marts.history_sources.')
    ) as detail,
    concerns
from changes_by_kind
