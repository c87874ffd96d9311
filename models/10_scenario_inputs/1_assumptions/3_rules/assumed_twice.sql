select format('{}: gives {} for the same place and year as {}. Keep one.', max(source_line), assumption, min(source_line)) as problem
from {{ ref('assumption_rows') }}
where reason_skipped is null and assumption is not null
group by scenario, area, assumption, year
having count(*) > 1
