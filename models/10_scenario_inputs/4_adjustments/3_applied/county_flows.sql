with successors as (
    select * from {{ ref('successor_shares') }}
),

-- A code that a state of the history does not have is left out.
given as (
    select
        origins.county_fips,
        coalesce(destinations.county_fips, flows.to_fips) as to_fips,
        sum(flows.people * origins.share * coalesce(destinations.share, 1)) as people
    from {{ ref('stg_flows') }} as flows
    inner join successors as origins on flows.from_fips = origins.source_fips
    left join successors as destinations on flows.to_fips = destinations.source_fips
    where
        destinations.county_fips is not null
        or left(flows.to_fips, 2) not in (select states.state_fips from {{ ref('selected_states') }} as states)
    group by all
),

named as (
    select
        *,
        left(county_fips, 2) as state_fips
    from given
    where to_fips not in ('58000', '59000')
),

unnamed as (
    select
        *,
        left(county_fips, 2) as state_fips
    from given
    where
        to_fips in ('58000', '59000')
        and county_fips in (select adjustments.county_fips from {{ ref('adjustments') }} as adjustments)
),

sizes as (
    select distinct
        county_fips as to_fips,
        left(county_fips, 2) as state_fips,
        launch_population
    from successors
),

-- Where unnamed movers may have gone. Each takes the choices with the lowest `choice` that there are.
choices as (
    -- Within the state: its counties by their size, and first those that are not named.
    select
        unnamed.county_fips,
        unnamed.to_fips as remainder,
        sizes.to_fips,
        sizes.launch_population as weight,
        (named.people is not null)::int as choice
    from unnamed
    inner join sizes using (state_fips)
    left join named on unnamed.county_fips = named.county_fips and sizes.to_fips = named.to_fips
    where unnamed.to_fips = '58000' and sizes.to_fips != unnamed.county_fips

    union all

    -- Beyond it: like the county's own named movers, or else like its state's.
    select
        unnamed.county_fips,
        unnamed.to_fips as remainder,
        named.to_fips,
        named.people,
        (named.county_fips != unnamed.county_fips)::int
    from unnamed
    inner join named using (state_fips)
    where unnamed.to_fips = '59000' and left(named.to_fips, 2) != state_fips

    union all

    select
        county_fips,
        to_fips as remainder,
        to_fips,
        1,
        2
    from unnamed
    where to_fips = '59000'
),

placed as (
    select
        choices.county_fips,
        choices.to_fips,
        unnamed.people * weight / sum(weight) over (partition by choices.county_fips, remainder, choice) as people
    from choices
    inner join unnamed on choices.county_fips = unnamed.county_fips and choices.remainder = unnamed.to_fips
    where weight > 0
    qualify choice = min(choice) over (partition by choices.county_fips, remainder)

    union all by name

    select * exclude (state_fips) from named
)

select
    county_fips,
    to_fips,
    sum(people) as people
from placed
group by all
