with first_cells as (
    select
        county_fips,
        min(cell_id) as cell_id
    from {{ ref('cells') }}
    group by county_fips
),

moves as materialized (
    select
        moves.row_id as batch_id,
        moves.share,
        there.cell_id - here.cell_id as cell_offset
    from {{ ref('adjustment_moves') }} as moves
    inner join first_cells as here on moves.county_fips = here.county_fips
    inner join first_cells as there on moves.to_fips = there.county_fips
),

-- On a scenario of assumptions, those who come or go have its fertility.
fertility as materialized (
    select
        path,
        bases.year,
        movers.county_id,
        {{ ratio_to(
            'sum(bases.population * (movers.age_start = 0)::int)', 'sum(bases.population * movers.is_mother::int)'
        ) }} as children_per_woman
    from {{ ref('what_if_base_cells') }} as bases
    inner join {{ ref('what_if_paths') }} as runs using (path)
    inner join {{ ref('mover_cells') }} as movers using (cell_id)
    where runs.is_base_assumed
    group by all
),

stepped as (
    {{ step_differences(ref('what_if_base_cells'), ref('what_if_events'), 'moves', 'fertility') }}
),

-- Those who leave with no ages given are a share of the residents, whose single ages only the split can tell.
batches as materialized (
    select
        stepped.* exclude (age, people),
        if(adjustments.first_age is null and stepped.people < 0, null, stepped.age) as age,
        sum(stepped.people) as people
    from stepped
    inner join {{ ref('adjustments') }} as adjustments on stepped.batch_id = adjustments.row_id
    group by all
),

everywhere as (
    {{ with_movers('batches', 'moves') }}
)

select
    * exclude (batch_id, people),
    sum(people) as people
from everywhere
group by all
