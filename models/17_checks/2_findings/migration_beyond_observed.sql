with states as (
    select distinct
        state_fips as area,
        state_name
    from {{ ref('published_counties') }}
),

needs as (
    select
        periods.*,
        past.* exclude (level, area),
        coalesce(
            states.state_name,
            (select if({{ is_nation('built.area') }}, 'the nation', 'these states together') from states as built)
        ) as place_name,
        periods.net_migration / periods.years as a_year,
        a_year - past.recent as excess
    from {{ ref('place_components') }} as periods
    semi join {{ ref('timeline') }} as timeline on periods.year <= timeline.launch_year + 30
    inner join {{ ref('past_migration') }} as past using (level, area)
    left join states using (area)
    anti join {{ ref_or_empty('assumed_scenarios') }} using (scenario)
    where level = 'state' or (level = 'nation' and (select count(built.area) > 1 from states as built))
),

-- Much more is a quarter more, and two more for each thousand residents.
beyond as (
    select
        *,
        format('{} {:,} a year by {}, against {:,}', place_name, a_year::bigint, year, recent::bigint) as example,
        min(year - years + 1) over one_place as from_year
    from needs
    where excess > greatest(0.25 * abs(recent), 0.002 * start_population)
    window one_place as (partition by method, scenario, area)
    qualify row_number() over (one_place order by a_year desc) = 1
)

select
    'migration_beyond_observed' as check_name,
    if(scenario = 'uncontrolled', 'warning', 'info') as severity,
    format(
        '{}, {}, needs more net migrants than the average of {} to {}: {}{}. {}',
        method, if(scenario = 'uncontrolled', 'on past trends', scenario), min(first_recent_year), max(last_year),
        array_to_string(list(example order by level asc, excess desc)[:3], '; '),
        if(count(*) > 3, format('; and {} more', count(*) - 3), ''),
        if(
            scenario = 'uncontrolled', 'Compare it with the ensemble''s steady_migration, which --variants builds.',
            'See marts.components.'
        )
    ) as detail,
    list({{ concern('area', 'method', 'scenario', 'from_year', 'a_year') }}) as concerns
from beyond
group by method, scenario
