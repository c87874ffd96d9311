with files as (
    select * from {{ ref('input_files') }}
),

spliced as (
    select * from {{ ref('spliced_counties') }}
)

select format('{}: holds no people in any county. Check the file.', min(file_path)) as problem
from files
where folder = 'population'
having not exists (
    from spliced
    where spliced.population > 0
)
