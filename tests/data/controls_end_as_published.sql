-- In its last year, a control must equal the figure in its file. Interpolation must not move that figure, and the
-- shift that --rebase-controls makes at the launch must have faded by then.

with last_values as (
    select * from {{ ref('control_values') }}
    qualify year = max(year) over (partition by control_id)
)

select *
from {{ ref('controls') }} as controls
inner join last_values using (control_id, year)
where {{ differs('controls.population', 'last_values.population') }}
