{{ config(post_hook="{{ stop_on_problem() }}") }}

with recursive pools as (
    select
        method,
        scenario,
        year,
        county_control_id,
        control_id,
        sum(population) as projected,
        sum(unraked) as unraked
    from {{ ref('county_migrated_cells') }}
    group by all
),

wider_groups as (
    select distinct * exclude (state_cell_id) from {{ ref('projected_groups') }}
),

-- The other counties are one more pool of each wider control, with no total of their own.
others as (
    select
        method,
        scenario,
        year,
        0 as county_control_id,
        control_id,
        greatest(any_value(wider.projected) - sum(pools.projected), 0) as projected
    from pools
    inner join wider_groups as wider using (method, scenario, year, control_id)
    group by method, scenario, year, control_id
),

every_pool as (
    select * from pools
    union all
    select
        *,
        projected as unraked
    from others
),

-- Iterative proportional fitting. Each round ends on the counties, so they are met exactly wherever it stops.
rounds as (
    select
        pools.*,
        own.population as own_total,
        wider.population as wider_total,
        pools.unraked as people,
        0 as round_number,
        false as is_settled
    from every_pool as pools
    left join {{ ref('controls') }} as own on pools.county_control_id = own.control_id and pools.year = own.year
    left join {{ ref('controls') }} as wider on pools.control_id = wider.control_id and pools.year = wider.year

    union all

    select
        * exclude (before) replace (
            round_number + 1 as round_number,
            round_number = 199 or bool_and(wider_total is null or abs(people - before) <= 1e-12 * (before + 1))
                over (partition by method, scenario, year) as is_settled
        )
    from (
        select * replace ({{ raked('people', 'own_total', 'method, year, county_control_id') }} as people)
        from (
            select
                * replace ({{ raked('people', 'wider_total', 'method, year, control_id') }} as people),
                people as before
            from rounds
            where not is_settled
        ) as to_wider_controls
    ) as to_counties
)

select
    rounds.method,
    rounds.scenario,
    rounds.year,
    rounds.county_control_id,
    rounds.control_id,
    rounds.projected,
    rounds.unraked,
    rounds.people,
    case
        when
            rounds.own_total > 0
            and sum(rounds.people) over (partition by rounds.method, rounds.year, rounds.county_control_id) = 0
            then format(
                '{}: scenario "{}" has {:,} people in {} {}, where {} has 0. Use broader groups, or an adjustment.',
                control_groups.path, rounds.scenario, rounds.own_total::bigint, rounds.year,
                control_groups.description, rounds.method
            )
    end as problem
from rounds
inner join {{ ref('control_groups') }} as control_groups on rounds.county_control_id = control_groups.control_id
where rounds.is_settled
