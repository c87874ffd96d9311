-- Rebased or not.
with last_values as (
    select * from {{ ref('control_values') }}
    qualify year = max(year) over (partition by control_id)
)

select *
from {{ ref('controls') }} as controls
inner join last_values using (control_id, year)
where {{ differs('controls.population', 'last_values.population') }}
