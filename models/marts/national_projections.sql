select * exclude (level, area)
from {{ ref('area_summaries') }}
where level = 'nation'
order by method, scenario, year
