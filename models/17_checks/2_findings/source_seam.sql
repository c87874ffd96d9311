with states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
),

years as (
    select
        *,
        lag(population) over in_order as population_before,
        lag(population, 2) over in_order as population_before_that
    from {{ ref('history_years') }}
    inner join states using (state_fips)
    window in_order as (partition by state_fips order by year)
),

steps as (
    select * from {{ ref('source_change_steps') }}
),

treatments as (
    select distinct
        break_year,
        state_fips,
        treatment
    from steps
),

seams as (
    select
        *,
        dense_rank() over (order by break_year, year_before, old_layouts, new_layouts, treatment) as kind
    from {{ ref('source_changes') }}
    inner join treatments using (break_year, state_fips)
),

race_steps as (
    select
        seams.kind,
        steps.race,
        100 * (sum(steps.by_new_source) / nullif(sum(steps.by_old_source), 0) - 1) as step_pct
    from steps
    inner join seams using (break_year, state_fips)
    group by all
),

by_race as (
    select
        kind,
        string_agg(format('{} {:+.1f}%', if(race = 'All', 'all races', race), step_pct), ', ' order by race) as steps
    from race_steps
    group by kind
),

like_seams as (
    select
        seams.break_year,
        seams.year_before,
        seams.treatment,
        coalesce(by_race.steps, 'up from no people') as steps,
        count(*) as state_count,
        if(count(*) = 1, any_value(years.state_name) || ' passes', count(*) || ' states pass') as who_passes,
        {{ one_and_others('seams.old_file_names') }} as old_files,
        {{ one_and_others('seams.new_file_names') }} as new_files,
        100 * (sum(years.population) / nullif(sum(years.population_before), 0) - 1) as change_pct,
        100 * (
            sum(years.population_before) filter (where years.population_before_that is not null)
            / nullif(sum(years.population_before_that), 0) - 1
        ) as change_before_pct,
        list({{ concern(
            'seams.state_fips', from_year='seams.break_year',
            value='100 * (years.population / nullif(years.population_before, 0) - 1)'
        ) }}) as concerns
    from seams
    inner join years on seams.state_fips = years.state_fips and seams.break_year = years.year
    inner join by_race on seams.kind = by_race.kind
    group by seams.kind, seams.break_year, seams.year_before, seams.treatment, by_race.steps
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
from like_seams
