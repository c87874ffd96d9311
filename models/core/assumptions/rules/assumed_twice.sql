select format('{}: gives {} for the same place and year as {}. Keep one.', max(place), measure, min(place)) as problem
from {{ ref('assumption_rows') }}
where reason_skipped is null and measure is not null
group by scenario, area, measure, year
having count(*) > 1
