with staged as (
    select * from {{ ref('stg_adjustments') }}
),

-- Those whose controls were skipped have no years.
bases as (
    select
        scenario as base_scenario,
        unnest([lower(scenario)] || if(scenario = 'SSP4', ['ssp4d'], [])) as spelling,
        max(years.year) as last_year
    from {{ ref('base_scenarios') }}
    left join {{ ref('scenario_years') }} as years using (scenario)
    group by scenario
),

-- A base that one row of a scenario names holds for those that name none.
named as (
    select
        * exclude (base_scenario, findings, problem),
        coalesce(base_scenario, min(base_scenario) over (partition by scenario), 'uncontrolled') as base_as_given
    from staged
),

scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

-- `skipped` is null in a row that is applied.
judged as (
    select
        (row_number() over (order by named.file_id, named.source_line, successors.county_fips))::int as row_id,
        named.file_id,
        named.source_line,
        named.notes,
        named.scenario,
        named.base_as_given,
        bases.base_scenario,
        named.county_fips as source_fips,
        successors.county_fips,
        named.year,
        named.people * coalesce(successors.share, 1) as people,
        named.first_age,
        named.last_age,
        named.sex,
        named.race_label,
        nullif({{ race_in_scheme('scheme.race_count') }}, 'All') as race,
        named.destination,
        named.is_group_quarters,
        case
            when not exists (
                from {{ ref('method_plan') }} as plan
                where plan.is_published and plan.is_controlled and plan.detail = 'cell'
            ) then ('they need the ensemble or the blend', 'Add one of them to --methods.')
            when bases.last_year is null
                then (
                    format('its base, {}, is skipped', bases.base_scenario),
                    'Choose another base_scenario, or see in `countycast checks` why that one is skipped.'
                )
            when named.year > bases.last_year
                then (
                    format('its projection ends in {}', bases.last_year),
                    'Check their years, or project further with --horizon-year.'
                )
            when
                left(named.county_fips, 2)
                not in (select states.state_fips from {{ ref('selected_states') }} as states)
                then ('the history lacks their state', 'To use them, add that state to the history and to --states.')
        end::struct(reason_skipped text, remedy text) as skipped
    from named
    cross join scheme
    left join bases on lower(named.base_as_given) = bases.spelling
    left join {{ ref('successor_shares') }} as successors on named.county_fips = successors.source_fips
    qualify row_number() over (
        partition by named.source_line, successors.county_fips order by bases.base_scenario != named.base_as_given
    ) = 1
)

select
    * exclude (skipped),
    skipped.reason_skipped,
    skipped.remedy
from judged
