-- The user's own projection of county totals, from base_projection/, which the method growth_share starts from.
-- It is put on the published counties and years. The build stops if a county's figure is missing or ambiguous.
-- One row for each county and each regular published year after the launch, up to the projection's last year.
-- There are no rows if there is no such file, or if growth_share does not run.

-- The hook reports the largest county that has a problem, by its `launch_population`, in the first such year.
{{ config(post_hook="{{ stop_on_problem('launch_population desc, year', 'county_fips', 'county', 'counties') }}") }}

-- The scenario that is taken from a file of several, unless --baseline-scenario names another: the middle SSP.
{% set default_baseline = 'SSP2' %}

with timeline as (
    select * from {{ ref('timeline') }}
),

-- A file that has the baseline scenario keeps only that. Any other keeps all its rows, and is refused below if they are
-- of several scenarios.
baseline_rows as (
    select
        given.*,
        lower(given.scenario) = lower(coalesce(settings.baseline_scenario, '{{ default_baseline }}')) as is_baseline
    from {{ ref('stg_base_projection') }} as given
    cross join {{ ref('settings') }} as settings
    qualify is_baseline or not bool_or(is_baseline) over (partition by given.file_id)
),

launch_totals as (
    select
        history.county_fips,
        history.year,
        history.population
    from {{ ref('county_history') }} as history
    semi join timeline on history.year = timeline.launch_year
),

-- A figure for an older county code is shared among that code's successors, in proportion to their people.
on_published_counties as (
    select
        baseline_rows.file_id,
        baseline_rows.scenario,
        successors.county_fips,
        baseline_rows.year,
        baseline_rows.population * successors.share as population
    from baseline_rows
    inner join {{ ref('successor_shares') }} as successors on baseline_rows.county_fips = successors.source_fips
),

-- A county made of several older ones has the sum of their figures. The two counts reveal a figure that is ambiguous.
given_totals as (
    select
        county_fips,
        year,
        coalesce(sum(population), 0) as population,
        count(distinct file_id) as file_count,
        count(distinct scenario) as scenario_count
    from on_published_counties
    group by all
),

-- A county whose figures start after the launch takes the observed population as its figure for the launch year.
known_totals as (
    select * from given_totals
    union all by name
    select * from launch_totals
    anti join given_totals
        on launch_totals.county_fips = given_totals.county_fips and launch_totals.year >= given_totals.year
),

wanted_years as (
    select years.year
    from {{ ref('published_years') }} as years
    where
        exists (
            from {{ ref('method_launches') }} as launches
            where launches.method = 'growth_share'
        )
        and years.is_regular
        and years.year > years.launch_year
        and years.year <= (select max(baseline_rows.year) from baseline_rows)
),

-- Each known total, with the `earlier_year` and `earlier_population` of the one before it.
spans as (
    {{ spans_between_years('known_totals', 'county_fips') }}
),

-- Each year is read off the straight line of the span that holds it. `cause` is null if nothing is wrong.
interpolated as (
    select
        wanted_years.year,
        launch_totals.county_fips,
        {{ interpolate('spans', 'wanted_years.year') }} as population,
        launch_totals.population as launch_population,
        format(case
            when spans.year is null
                then 'the base projection has no figure for {} in {}. Give every county figures up to the same year.'
            when spans.file_count > 1
                then 'two files in base_projection/ give a figure for {} in {}. Remove the county from one of them.'
            when spans.scenario_count > 1
                then
                    'the base projection has several scenarios for {} in {}, and only one can be used. '
                    || 'Keep one scenario in the file, or name one with --baseline-scenario.'
        end, {{ place_in_words('launch_totals.county_fips') }}, wanted_years.year) as cause
    from launch_totals
    cross join wanted_years
    left join spans
        on
            launch_totals.county_fips = spans.county_fips
            and wanted_years.year between spans.earlier_year + 1 and spans.year
)

select
    year,
    county_fips,
    population,
    launch_population,
    (
        select min(files.file_path) from {{ ref('input_files') }} as files
        where files.layout = 'base_projection'
    ) || ': ' || cause as problem
from interpolated
order by all
