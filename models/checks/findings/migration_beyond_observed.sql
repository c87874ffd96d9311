with sums as (
    select
        periods.method,
        periods.scenario,
        periods.year,
        periods.years,
        members.level,
        members.area,
        sum(periods.end_population) as population,
        sum(periods.births - periods.deaths) as natural_change
    from {{ ref('period_components') }} as periods
    semi join {{ ref('timeline') }} as timeline on periods.year <= timeline.launch_year + 30
    inner join {{ ref('county_groups') }} as members
        on periods.county_fips = members.county_fips and members.level != 'area'
    group by all
),

needs as (
    select
        *,
        (population - lag(population) over (partition by method, scenario, area order by year) - natural_change)
        / years as a_year
    from sums
),

states as (
    select distinct
        state_fips as area,
        state_name
    from {{ ref('published_counties') }}
),

beyond as (
    select
        needs.method,
        needs.scenario,
        past.first_year,
        past.last_year,
        needs.a_year - past.most as excess,
        format(
            '{} {:,} a year by {}, against at most {:,}',
            coalesce(states.state_name, 'the nation'), needs.a_year::bigint, needs.year, past.most::bigint
        ) as example,
        needs.level,
        {{ concern(
            'needs.area', 'needs.method', 'needs.scenario', 'min(needs.year - needs.years + 1) over one_place',
            'needs.a_year'
        ) }} as concern
    from needs
    inner join {{ ref('past_migration') }} as past using (level, area)
    left join states using (area)
    where needs.a_year > past.most and (needs.level = 'state' or (select count(built.area) > 1 from states as built))
    window one_place as (partition by needs.method, needs.scenario, needs.area)
    qualify row_number() over (one_place order by needs.a_year desc) = 1
)

select
    'migration_beyond_observed' as check_name,
    if(scenario = 'uncontrolled', 'warning', 'info') as severity,
    format(
        '{}, {}, needs more net migrants than any year from {} to {} brought: {}{}. See marts.county_components.',
        method, if(scenario = 'uncontrolled', 'on past trends', scenario), min(first_year), max(last_year),
        array_to_string(list(example order by level asc, excess desc)[:3], '; '),
        if(count(*) > 3, format('; and {} more', count(*) - 3), '')
    ) as detail,
    list(concern) as concerns
from beyond
group by method, scenario
