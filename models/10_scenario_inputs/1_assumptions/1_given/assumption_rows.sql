-- Every figure that a scenario of assumptions states, from the user's files in assumptions/ and from the standard
-- scenarios of --variants. Old county codes become today's, and a figure that cannot be applied gets a reason_skipped.
-- One row for each scenario, assumption, area and year. A row whose `assumption` is null only names a scenario.
--
--   assumption             'total_fertility_rate' (children per woman), 'life_expectancy' (years at birth), or
--                          'net_migration', 'domestic_migration' or 'international_migration' (people a year).
--   area                   A county's code, a state's, or 'All' for the whole build. It is null for an unknown county.
--   year                   The year by which the figure is to be reached.
--   value                  The figure. It is null for an average of past migration, from first_year to last_year.
--   is_for_nation          Whether the file says that the figure is for the United States.
--   is_closed              Whether nobody moves in the scenario. Only a standard scenario has this.
--   label, description     A standard scenario's own words.
--   reason_skipped         Why the figure is not applied, in words for a warning. It is null if the figure is applied.

-- The standard scenarios apply to the whole build from the launch. The only one with an assumption sets international
-- migration, so that one is left out unless international migration has been observed.
with standard_scenarios as (
    select
        '--variants' as source_line,
        standard.*,
        timeline.launch_year as year,
        'All' as area
    from {{ ref('variants') }} as standard
    cross join {{ ref('timeline') }} as timeline
    where
        (select settings.variants from {{ ref('settings') }} as settings)
        and (
            standard.assumption is null
            or (select count(past.international_migration) > 0 from {{ ref('observed_county_migration') }} as past)
        )
),

given as (
    select * from {{ ref_or_empty('stg_assumptions') }}
    union all by name
    select * from standard_scenarios
),

whole_build as (
    select {{ is_nation('state_fips') }} as is_nation from {{ ref('selected_states') }}
)

select
    given.file_id,
    given.source_line,
    given.scenario,
    given.year,
    given.assumption,
    given.first_year,
    given.last_year,
    given.is_for_nation,
    given.notes,
    given.is_closed,
    given.label,
    given.description,
    given.area as area_as_given,
    -- A county's code has five digits, and a state's has two.
    if(length(given.area) = 5, successors.county_fips, given.area) as area,
    case length(given.area) when 5 then 1 when 2 then 2 else 3 end as level_rank,
    -- The successors of a county that was split share its migrants. Each takes its rates unchanged.
    -- A state or the whole build has no successor, and keeps its whole figure.
    given.value * if(given.assumption like '%migration', coalesce(successors.share, 1), 1) as value,
    case
        -- The build publishes no method that takes assumptions, which only the ensemble does.
        when (select not bool_or(plan.takes_assumptions and plan.is_published) from {{ ref('method_plan') }} as plan)
            then 'they need the ensemble'
        when
            given.area != 'All'
            and left(given.area, 2) not in (select states.state_fips from {{ ref('selected_states') }} as states)
            then 'the history lacks their state'
        -- An average has no value and is each county's own, so it suits any part of the nation.
        when given.is_for_nation and given.value is not null and not whole_build.is_nation
            then 'they are for the United States, and this build has only a part of it'
    end as reason_skipped
from given
cross join whole_build
left join {{ ref('successor_shares') }} as successors on given.area = successors.source_fips
