-- A rule: catches a control under an older county code that covers only a part of today's county, as the code of a city
-- that has since joined its county does. The control would shrink the whole county to the size of that part.
-- At most one row, with the `problem` of the county that would lose the most people.

-- A control is too small if it is under this share of the county's launch population. The limit is lowered for each
-- year between the control and the launch, since a county may really shrink.
-- Ten years away, it is 0.8 * 0.98 ** 10, or 65%. Both figures are judgments.
{% set least_share_at_launch = 0.8 %}
{% set share_kept_each_year = 0.98 %}

-- Each older code (`source_fips`) that a plain table uses, with its successor and the successor's people at the launch.
with older_codes as (
    select distinct
        tables.scenario,
        successors.county_fips,
        successors.source_fips,
        successors.launch_population
    from {{ ref('stg_control_tables') }} as tables
    inner join {{ ref('successor_shares') }} as successors on tables.county_fips = successors.source_fips
    where successors.source_fips != successors.county_fips
),

-- Each successor's total, from all of its codes, in the control's year that is nearest the launch.
nearest_totals as (
    select
        controls.file_path,
        controls.scenario,
        controls.county_fips,
        controls.year,
        abs(controls.year - timeline.launch_year) as years_from_launch,
        sum(controls.population) as population
    from {{ ref('control_rows') }} as controls
    semi join older_codes using (scenario, county_fips)
    cross join {{ ref('timeline') }} as timeline
    group by controls.file_path, controls.scenario, controls.county_fips, controls.year, timeline.launch_year
    qualify row_number() over (partition by controls.scenario, controls.county_fips order by years_from_launch) = 1
),

problems as (
    select
        totals.county_fips,
        older_codes.launch_population - totals.population as people_lost,
        format(
            '{}: the old county code {} is now part of {}. The control total for that whole county would be {} in {}, '
            || 'but its population was {:,} in the launch year. Give a total for every part of the county, or give '
            || 'the whole county''s total under the code {}.',
            totals.file_path, older_codes.source_fips, {{ place_in_words('totals.county_fips') }},
            {{ count_of('totals.population', 'person', 'people') }}, totals.year,
            older_codes.launch_population::bigint, totals.county_fips
        ) as problem
    from nearest_totals as totals
    inner join older_codes using (scenario, county_fips)
    where
        totals.population < older_codes.launch_population * {{ least_share_at_launch }}
        * {{ share_kept_each_year }} ** totals.years_from_launch
)

{{ worst_problem(
    problems='problems',
    worst_first='people_lost desc',
    counted='county_fips',
    noun='county',
    plural='counties'
) }}
