with pooled_cells as (
    select
        cells.cell_id,
        min(cells.cell_id) over (partition by cells.county_id, pools.pool_id) as first_cell_id
    from {{ ref('cells') }} as cells
    inner join {{ ref('age_pools') }} as pools on cells.state_cell_id = pools.state_cell_id
)

select
    published.method,
    published.year,
    pooled_cells.first_cell_id as cell_id,
    sum(columns('^(population|lower_80|upper_80)$'))
from {{ ref('published_cells') }} as published
inner join pooled_cells on published.cell_id = pooled_cells.cell_id
group by all
