-- Reconciles counties' own controls with the wider controls, of their state or the nation, in the same scenario.
-- The method is iterative proportional fitting: rake to the wider controls, then to the counties', and repeat.
-- It works on *blocks*. A block is all the cells that share one county control and one wider control.
-- One row for each method, scenario, year and block.
--
-- `county_control_id` is the county's control, and `county_total` is its figure, which is null in the launch year.
-- `control_id` is the wider control, or 0 if there is none.
-- The block's people are `projected` on past trends, `unraked` after any migration, and `raked` after the fitting.

-- Controls that contradict each other never settle, so the rounds have a limit. A later rule reports the conflict.
-- The number of rounds is a judgment.
{% set most_rounds = 200 %}
-- A block has settled once a round changes it by less than this share, which is near the precision of a double.
{% set settled_change = 1e-12 %}

with recursive controls as (
    select * from {{ ref('controls') }}
),

-- The people that past trends give each wider control, in all its counties.
wider_projections as (
    select distinct
        method,
        scenario,
        year,
        control_id,
        projected
    from {{ ref('projected_groups') }}
),

county_blocks as (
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

-- All the other cells of a wider control are one more block. It has no county control, which 0 stands for.
-- Its people are the wider control's less those of the county blocks, which floating-point error could put below 0.
-- This block only takes part in the fitting, and the last select drops it.
blocks as (
    select * from county_blocks
    union all
    select
        method,
        scenario,
        year,
        0 as county_control_id,
        control_id,
        greatest(any_value(wider_projections.projected) - sum(county_blocks.projected), 0) as others_projected,
        others_projected as unraked
    from county_blocks
    inner join wider_projections using (method, scenario, year, control_id)
    group by method, scenario, year, control_id
),

blocks_with_totals as (
    select
        blocks.*,
        county_controls.population as county_total,
        wider_controls.population as wider_total
    from blocks
    left join controls as county_controls
        on blocks.county_control_id = county_controls.control_id and blocks.year = county_controls.year
    left join controls as wider_controls
        on blocks.control_id = wider_controls.control_id and blocks.year = wider_controls.year
),

-- Each round ends on the counties' controls, so those are met exactly wherever the fitting stops, unless a control's
-- blocks have nobody to scale. A method, scenario and year stops once all its blocks have settled.
-- The macro `raked` gives people x total / the sum of people in the partition that its last argument lists. With no
-- total or no people, it changes nothing. A control's id belongs to one scenario, so those partitions need no scenario.
rounds as (
    select
        *,
        unraked as people,
        0 as round_number,
        false as is_last_round
    from blocks_with_totals

    union all

    (
        with to_wider_controls as (
            select
                *,
                {{ raked('people', 'wider_total', 'method, year, control_id') }} as raked_to_wider
            from rounds
            where not is_last_round
        ),

        to_county_controls as (
            select
                *,
                {{ raked('raked_to_wider', 'county_total', 'method, year, county_control_id') }} as raked_to_county,
                -- With no wider control, one round is enough. The 1 lets a block of almost nobody settle too.
                wider_total is null
                or abs(raked_to_county - people) <= {{ settled_change }} * (people + 1) as is_settled
            from to_wider_controls
        )

        select
            method,
            scenario,
            year,
            county_control_id,
            control_id,
            projected,
            unraked,
            county_total,
            wider_total,
            raked_to_county as people,
            round_number + 1 as next_round,
            next_round = {{ most_rounds }}
            or bool_and(is_settled) over (partition by method, scenario, year) as is_last_round
        from to_county_controls
    )
)

select
    method,
    scenario,
    year,
    county_control_id,
    control_id,
    projected,
    unraked,
    county_total,
    people as raked
from rounds
where is_last_round and county_control_id != 0
