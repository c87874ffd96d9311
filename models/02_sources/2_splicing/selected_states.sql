{{ config(post_hook="{{ stop_on_problem() }}") }}

with available as (
    select distinct state_fips from {{ ref('source_counties') }}
    where not is_in_no_county
),

spellings as (
    select distinct
        available.state_fips,
        lower(unnest([
            available.state_fips, ltrim(available.state_fips, '0'), names.state_postal, names.state_name
        ])) as spelling
    from available
    left join {{ ref('place_names') }} as names on available.state_fips = names.state_fips
),

asked as (
    select unnest(states) as spelling from {{ ref('settings') }}
)

select distinct
    spellings.state_fips,
    case
        when spellings.state_fips is null then format(
            '--states: "{}" is not a state of the history. Write FIPS codes, postal codes or names.', asked.spelling
        )
    end as problem
from asked
left join spellings on lower(asked.spelling) = spellings.spelling

union all

select
    state_fips,
    null as problem
from available
where not exists (from asked)
