{{ config(post_hook="{{ stop_on_problem() }}") }}

with timeline as (
    select * from {{ ref('timeline') }}
),

-- Of a file's several scenarios, the baseline. If that is not among them they all stay, and are refused below.
staged as (
    select
        given.*,
        lower(given.scenario) = lower(coalesce(settings.baseline_scenario, 'SSP2')) as is_baseline
    from {{ ref('stg_base_projection') }} as given
    cross join {{ ref('settings') }} as settings
    qualify is_baseline or not bool_or(is_baseline) over (partition by given.file_id)
),

observed as (
    select
        history.county_fips,
        history.year,
        history.population
    from {{ ref('county_history') }} as history
    semi join timeline on history.year = timeline.launch_year
),

shared as (
    select
        staged.file_id,
        staged.scenario,
        successors.county_fips,
        staged.year,
        staged.population * successors.share as population
    from staged
    inner join {{ ref('successor_shares') }} as successors on staged.county_fips = successors.source_fips
),

given as (
    select
        county_fips,
        year,
        coalesce(sum(population), 0) as population,
        count(distinct file_id) as file_count,
        count(distinct scenario) as scenario_count
    from shared
    group by all
),

-- A projection that starts after the launch is approached from the observed population.
knots as (
    select * from given
    union all by name
    select * from observed
    anti join given on observed.county_fips = given.county_fips and observed.year >= given.year
),

years as (
    select years.year
    from {{ ref('published_years') }} as years
    where
        exists (
            from {{ ref('method_launches') }} as launches
            where launches.method = 'growth_share'
        )
        and years.is_regular
        and years.year > years.launch_year
        and years.year <= (select max(staged.year) from staged)
),

spans as (
    {{ spans_between_years('knots', 'county_fips') }}
)

select
    years.year,
    observed.county_fips,
    {{ interpolate('spans', 'years.year') }} as population,
    format(case
        when spans.year is null then 'lacks county {} in {}. Give every county up to the same last year.'
        when spans.file_count > 1 then 'has county {} in {} in two files. Keep one.'
        when spans.scenario_count > 1
            then 'has county {} in {} in several scenarios. Keep one, or name it with --baseline-scenario.'
    end, observed.county_fips, years.year) as cause,
    (
        select min(files.file_path) from {{ ref('input_files') }} as files
        where files.layout = 'base_projection'
    ) || ': ' || cause as problem
from observed
cross join years
left join spans on observed.county_fips = spans.county_fips and years.year between spans.earlier_year + 1 and spans.year
order by all
