select
    runs.path,
    adjustments.counted_year as year,
    row_id,
    adjustments.place,
    adjustments.county_fips,
    weights.cell_id,
    adjustments.people,
    weights.weight / sum(weights.weight) over (partition by runs.path, row_id) as weight
from {{ ref('adjustment_cells') }} as weights
inner join {{ ref('adjustments') }} as adjustments using (row_id)
inner join {{ ref('adj_runs') }} as runs using (scenario)
