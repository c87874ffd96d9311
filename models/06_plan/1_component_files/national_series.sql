-- The Census Bureau's national projections in components/, which the cohort-component method is calibrated to.
-- One row for each release, quantity, year, race, sex and age group.
--
--   release_year  The year in which the Bureau released the projection. `series` is the name of the series used.
--   quantity      What `people` counts: the `population`, or one year's `births`, `deaths` or `net_migration`.
--   race          `All` is the total of the other races, so do not sum over this column.

with component_files as (
    -- Projected births, deaths and net migration.
    select * from {{ ref('stg_national_projections') }}

    union all

    -- Projected people. Such a file may also lie in controls/, where it is only a scenario.
    select people.* from {{ ref('stg_national_people') }} as people
    semi join {{ ref('input_files') }} as files on people.file_id = files.file_id and files.folder = 'components'
)

select
    series,
    release_year,
    quantity,
    year,
    race,
    sex,
    age_start,
    people
from component_files
-- Of a release's series, such as low, middle and high immigration, the middle one is used, or else the first file.
qualify dense_rank() over (partition by release_year, quantity order by series ilike '%mid%' desc, file_id asc) = 1
