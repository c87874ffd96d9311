select
    launches.launch_year,
    households.cell_id,
    households.population as in_households,
    households.in_group_quarters
from {{ ref('household_population') }} as households
inner join {{ ref('launches') }} as launches
    on households.basis_id = launches.basis_id and households.year = launches.launch_year
