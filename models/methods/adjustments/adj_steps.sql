-- What is stepped is the difference from the base: people added, and as a negative number those taken away.
with differences as (
    {{ step_cohorts(ref('adj_rates'), mothers=(20, 39), is_signed=true, caller=adjust_step) }}
)

select
    path,
    year,
    cell_id,
    population
from differences
where population != 0
