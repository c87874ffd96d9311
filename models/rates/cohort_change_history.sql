{{ config(meta={'is_large': true}) }}

select
    cohorts.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    {{ ratio_to('cohorts.later', 'cohorts.earlier') }} as ccr,
    cohorts.later - cohorts.earlier as ccd
from {{ stored('launch_cohorts') }} as cohorts
inner join {{ stored('cells') }} as cells on cohorts.cell_id = cells.cell_id
