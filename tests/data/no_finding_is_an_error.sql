-- Raises the finding itself, so that the build ends in its words rather than in a count of rows.
select error('countycast: ' || detail) as problem
from {{ ref('data_checks') }}
where severity = 'error'
order by problem
