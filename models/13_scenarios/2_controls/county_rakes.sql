with recursive controls as (
    select * from {{ ref('controls') }}
),

wider_groups as (
    select distinct * exclude (state_cell_id) from {{ ref('projected_groups') }}
),

own_pools as (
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

-- The other counties are one more pool of each wider control, with no total of their own.
pools as (
    select * from own_pools
    union all
    select
        method,
        scenario,
        year,
        0 as county_control_id,
        control_id,
        greatest(any_value(wider.projected) - sum(own_pools.projected), 0) as others_projected,
        others_projected as unraked
    from own_pools
    inner join wider_groups as wider using (method, scenario, year, control_id)
    group by method, scenario, year, control_id
),

targets as (
    select
        pools.*,
        own.population as own_total,
        wider.population as wider_total
    from pools
    left join controls as own on pools.county_control_id = own.control_id and pools.year = own.year
    left join controls as wider on pools.control_id = wider.control_id and pools.year = wider.year
),

-- Iterative proportional fitting. Each round ends on the counties, so they are met exactly wherever it stops.
rounds as (
    select
        *,
        unraked as people,
        0 as round_number,
        false as is_settled
    from targets

    union all

    (
        with to_wider_controls as (
            select
                *,
                {{ raked('people', 'wider_total', 'method, year, control_id') }} as halfway
            from rounds
            where not is_settled
        ),

        to_own_controls as (
            select
                *,
                {{ raked('halfway', 'own_total', 'method, year, county_control_id') }} as raked,
                wider_total is null or abs(raked - people) <= 1e-12 * (people + 1) as is_still
            from to_wider_controls
        )

        select
            * exclude (people, round_number, is_settled, halfway, raked, is_still),
            raked as people,
            round_number + 1 as next_round,
            next_round = 200 or bool_and(is_still) over (partition by method, scenario, year) as is_settled
        from to_own_controls
    )
)

select * exclude (wider_total, round_number, is_settled) from rounds
where is_settled and county_control_id != 0
