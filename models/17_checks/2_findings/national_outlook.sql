with nations as (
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

-- As published, whether or not they are scenarios of this build.
given as (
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

-- A scenario's name stands for its figure in the marts.
built as (
    select
        scenario as name,
        year,
        arg_min(population, method) as population
    from {{ ref('published_totals') }}
    where level = 'nation'
    group by all
),

-- In the last year that both have, within the thirty of a plan. One that starts far off is of another area.
gaps as (
    select
        nations.*,
        given.name,
        coalesce(built.population, given.population) as theirs,
        if(abs(theirs / given.population - 1) > 0.001, given.population, null) as published,
        theirs not between nations.lower_80 and nations.upper_80 as is_outside
    from nations
    inner join given on nations.year = given.year
    left join built on given.name = built.name and given.year = built.year
    inner join {{ ref('timeline') }} as timeline on nations.year <= timeline.launch_year + 30 and nations.year % 5 = 0
    semi join {{ ref('missing_states') }} as missing on not missing.lacks_states
    window one_pair as (partition by nations.method, given.name)
    qualify
        row_number() over (one_pair order by nations.year desc, given.source asc) = 1
        and nations.year > timeline.launch_year
        and abs(arg_min(given.population / nations.population, nations.year) over one_pair - 1) < 0.15
)

select
    'national_outlook' as check_name,
    'info' as severity,
    format(
        '{}, on past trends, has {:.1f} million people in {}{}. That is {}.',
        method, population / 1e6, year,
        coalesce(format(' (80%: {:.1f} to {:.1f})', lower_80 / 1e6, upper_80 / 1e6), ''),
        string_agg(
            format(
                '{:.1f}% {} {} ({:.1f}{})', 100 * abs(population / theirs - 1),
                if(population < theirs, 'below', 'above'), name, theirs / 1e6,
                concat(
                    if(is_outside, ', outside the interval', ''), format(', and {:.1f} as published', published / 1e6)
                )
            ),
            '; ' order by name ilike 'SSP%', name
        )
    ) as detail,
    [{{ concern(method='method', scenario="'uncontrolled'", from_year='year', value='population') }}] as concerns
from gaps
group by method, year, population, lower_80, upper_80
