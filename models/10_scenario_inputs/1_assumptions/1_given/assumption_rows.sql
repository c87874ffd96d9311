-- The figures of assumptions/ and --variants, on today's counties, each with the reason if it is not applied.
-- One row for each scenario, assumption, area and year. `source_line` is the file and line.

with variants as (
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
    select * from variants
),

build as (
    select {{ is_nation('state_fips') }} as is_nation from {{ ref('selected_states') }}
)

select
    given.* exclude (area, value),
    given.area as area_as_given,
    if(length(given.area) = 5, successors.county_fips, given.area) as area,
    case length(given.area) when 5 then 1 when 2 then 2 else 3 end as level_rank,
    given.value * if(given.assumption like '%migration', coalesce(successors.share, 1), 1) as value,
    case
        when (select not bool_or(plan.takes_assumptions and plan.is_published) from {{ ref('method_plan') }} as plan)
            then 'they need the ensemble'
        when
            given.area != 'All'
            and left(given.area, 2) not in (select states.state_fips from {{ ref('selected_states') }} as states)
            then 'the history lacks their state'
        -- An average is each county's own, so it suits any part of the nation.
        when given.is_for_nation and given.value is not null and not build.is_nation
            then 'they are for the United States, and this build has only a part of it'
    end as reason_skipped
from given
cross join build
left join {{ ref('successor_shares') }} as successors on given.area = successors.source_fips
