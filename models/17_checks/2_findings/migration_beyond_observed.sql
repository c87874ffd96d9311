-- Tells the user that a projection needs much more net migration than a state, or the whole build, has lately had.
-- Such a projection counts on a change in the place's fortunes. It is a warning on past trends, and a note on any other
-- scenario. Scenarios of assumptions are left out, since they state their own migration, and so are what-ifs on them.
-- One row for each method and scenario. It concerns each such place, from its first period of too much migration.
-- The value is the net migrants a year in the place's highest such period.

-- Only the periods that end within this many years of the launch are compared.
{% set years_ahead = 30 %}
-- "Much more" exceeds the recent average both by a quarter of that average, and by two for each thousand residents.
-- A state of 1 million that averaged 4,000 migrants a year must need over 6,000. Residents are at the period's start.
{% set excess_share_of_average = 0.25 %}
{% set excess_share_of_residents = 0.002 %}

with states as (
    select distinct
        state_fips as area,
        state_name
    from {{ ref('published_counties') }}
),

-- One row, on the whole build. The macro is_nation says whether the states are all 50 and DC.
build as (
    select
        if({{ is_nation('area') }}, 'the nation', 'these states together') as name,
        count(area) > 1 as has_several_states
    from states
),

-- A scenario that is not a what-if is its own base here.
with_stated_migration as (
    select runs.scenario from {{ ref('scenario_runs') }} as runs
    semi join {{ ref_or_empty('assumed_scenarios') }} as assumed on runs.base_scenario = assumed.scenario
),

-- Each place's projected net migration a year in each period, beside its average over the last ten observed years
-- (`recent_net_migration`, from `first_recent_year` to `last_year`). A period is `years` long, and ends in `year`.
compared as (
    select
        periods.method,
        periods.scenario,
        periods.level,
        periods.area,
        periods.year,
        periods.years,
        periods.start_population,
        past.recent_net_migration,
        past.first_recent_year,
        past.last_year,
        coalesce(states.state_name, (select build.name from build)) as place_name,
        periods.net_migration / periods.years as migrants_a_year,
        migrants_a_year - past.recent_net_migration as excess
    from {{ ref('place_components') }} as periods
    semi join {{ ref('timeline') }} as timeline on periods.year <= timeline.launch_year + {{ years_ahead }}
    inner join {{ ref('past_migration') }} as past using (level, area)
    left join states using (area)
    anti join with_stated_migration using (scenario)
    -- In a build of one state, the whole build would only repeat that state.
    where level = 'state' or (level = 'nation' and (select build.has_several_states from build))
),

-- Of each place's periods that need much more migration, the one that needs the most.
-- abs() keeps the margin positive where the average is a loss. There, a much smaller loss counts too.
highest_periods as (
    select
        *,
        min(year - years + 1) over one_place as from_year
    from compared
    where
        excess > greatest(
            {{ excess_share_of_average }} * abs(recent_net_migration),
            {{ excess_share_of_residents }} * start_population
        )
    window one_place as (partition by method, scenario, area)
    qualify row_number() over (one_place order by migrants_a_year desc) = 1
),

-- The sentence gives the figures of the place with `rank` 1, and names the others. The whole build comes first, and
-- then the states with the largest excess.
ranked as (
    select
        *,
        row_number() over (partition by method, scenario order by level = 'nation' desc, excess desc, area asc) as rank
    from highest_periods
)

select
    'migration_beyond_observed' as check_name,
    if(scenario = 'uncontrolled', 'warning', 'info') as severity,
    concat_ws(
        ' ',
        format(
            '{}, the {} method implies much more net migration than the recent average.',
            if(scenario = 'uncontrolled', 'On past trends', format('In the scenario "{}"', scenario)), method
        ),
        arg_min(
            format(
                'For {}, net migration reaches {:,} a year by {}, against an average of {:,} from {} to {}.',
                place_name, migrants_a_year::bigint, year, recent_net_migration::bigint, first_recent_year, last_year
            ),
            rank
        ),
        format(
            'It is also high in {}.',
            {{ first_few('if(rank > 1, place_name, null)', 'state', worst_by='-rank') }}
        ),
        if(
            scenario = 'uncontrolled',
            'Compare with steady_migration, which --variants adds.',
            'The table marts.components has the migration in each period.'
        )
    ) as detail,
    list({{ concern(
        area='area', method='method', scenario='scenario', from_year='from_year', value='migrants_a_year'
    ) }}) as concerns
from ranked
group by method, scenario
