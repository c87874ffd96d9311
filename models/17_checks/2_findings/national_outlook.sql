-- Notes how far each method's projection of the nation, on past trends, lies from each national projection in the input
-- files, such as the Census Bureau's or an SSP. Those are called outlooks here. The gap helps the user to choose which
-- scenario to quote. It does not fire if the build is known to lack states (`lacks_states`). A build of a few states
-- that is not marked so has no outlook close enough to its population.
-- One row for each method and year of comparison. It concerns that method on past trends, with its people as the value.

-- The comparison is made in the last multiple of five that both sides have, within the span of a long-range plan.
{% set years_ahead = 30 %}
-- An outlook that starts this far from the method's population, as a share, is of another place and is left out.
{% set other_area_gap = 0.15 %}
-- If the build changed an outlook's total by more than this share, as rebasing does, the sentence gives both figures.
{% set noticeable_change = 0.001 %}
{% set million = '1e6' %}

-- Each method's nation on past trends, with its interval if it has one.
with past_trends as (
    select
        totals.method,
        totals.year,
        totals.population,
        intervals.lower_80,
        intervals.upper_80
    from {{ ref('published_totals') }} as totals
    left join {{ ref('group_intervals') }} as intervals using (method, scenario, year, level)
    where totals.level = 'nation' and totals.scenario = 'uncontrolled'
),

-- Each outlook's total as its file gives it, whether or not it is a scenario of this build. The outlooks are the Census
-- Bureau's series, and the controls that are for the nation. A control for the whole build is one of those if the build
-- has all 50 states and DC (the macro is_nation).
outlooks as (
    select
        series as name,
        year,
        file_id::text as source,
        sum(people) as population
    from {{ ref('stg_national_people') }}
    where race = 'All'
    group by all
    union all
    select
        scenario,
        year,
        file_path,
        sum(population)
    from {{ ref('control_rows') }}
    where area = 'All' and (is_national or (select {{ is_nation('state_fips') }} from {{ ref('state_cells') }}))
    group by all
),

-- An outlook that is also a scenario is compared by its total in the warehouse, since the user will find that total
-- under its name. The total is that of the first method in alphabetical order.
as_built as (
    select
        scenario as name,
        year,
        arg_min(population, method) as population
    from {{ ref('published_totals') }}
    where level = 'nation'
    group by all
),

-- One row for each method and outlook, in the year of comparison.
-- If several files give an outlook of one name, the first by `source` is taken.
-- `is_outside_interval` is null if the method has no interval.
gaps as (
    select
        past_trends.*,
        outlooks.name,
        coalesce(as_built.population, outlooks.population) as outlook_population,
        if(abs(outlook_population / outlooks.population - 1) > {{ noticeable_change }}, outlooks.population, null)
            as population_in_file,
        round(100 * (past_trends.population / outlook_population - 1), 1) as percent_above,
        outlook_population not between past_trends.lower_80 and past_trends.upper_80 as is_outside_interval
    from past_trends
    inner join outlooks on past_trends.year = outlooks.year
    left join as_built on outlooks.name = as_built.name and outlooks.year = as_built.year
    inner join {{ ref('timeline') }} as timeline
        on past_trends.year <= timeline.launch_year + {{ years_ahead }} and past_trends.year % 5 = 0
    semi join {{ ref('missing_states') }} as missing on not missing.lacks_states
    window one_pair as (partition by past_trends.method, outlooks.name)
    qualify
        row_number() over (one_pair order by past_trends.year desc, outlooks.source asc) = 1
        and past_trends.year > timeline.launch_year
        -- The gap in the first year that both sides have.
        and abs(arg_min(outlooks.population / past_trends.population, past_trends.year) over one_pair - 1)
        < {{ other_area_gap }}
)

select
    'national_outlook' as check_name,
    'info' as severity,
    format(
        'On past trends, the {} method projects {:.1f} million people in {}{}. That total is {}.',
        method, population / {{ million }}, year,
        coalesce(
            format(
                ', with an 80% range of {:.1f} to {:.1f} million', lower_80 / {{ million }}, upper_80 / {{ million }}
            ),
            ''
        ),
        string_agg(
            format(
                '{} {} ({:.1f} million{})',
                case
                    when percent_above = 0 then 'about the same as'
                    else format('{:.1f}% {}', abs(percent_above), if(percent_above < 0, 'below', 'above'))
                end,
                name, outlook_population / {{ million }},
                concat(
                    if(is_outside_interval, ', outside the range', ''),
                    -- concat() skips this phrase if population_in_file is null.
                    format(', adjusted from a published {:.1f} million', population_in_file / {{ million }})
                )
            ),
            -- The SSPs come last.
            '; ' order by name ilike 'SSP%', name
        )
    ) as detail,
    [{{ concern(method='method', scenario="'uncontrolled'", from_year='year', value='population') }}] as concerns
from gaps
group by method, year, population, lower_80, upper_80
