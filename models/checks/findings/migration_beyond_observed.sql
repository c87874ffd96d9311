with needs as (
    select
        *,
        net_migration / years as a_year
    from {{ ref('place_components') }}
    semi join {{ ref('timeline') }} as timeline on year <= timeline.launch_year + 30
    where level in ('state', 'nation')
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
        '{}, {}, needs more net migrants than any year from {} to {} brought: {}{}. See marts.components.',
        method, if(scenario = 'uncontrolled', 'on past trends', scenario), min(first_year), max(last_year),
        array_to_string(list(example order by level asc, excess desc)[:3], '; '),
        if(count(*) > 3, format('; and {} more', count(*) - 3), '')
    ) as detail,
    list(concern) as concerns
from beyond
group by method, scenario
