-- A finding of severity `error` in marts.data_checks must stop the build, so that nothing is published from bad data.
-- The test raises the finding itself, so that the build ends with the finding's words rather than a count of rows.

select error('countycast: ' || detail) as problem
from {{ ref('data_checks') }}
where severity = 'error'
order by problem
