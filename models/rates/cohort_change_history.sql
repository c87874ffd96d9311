-- Publishes the observed cohort-change ratios and differences that the main projection learns from.
-- One row for each year and cell, by the year and the cohort's age at the end of five years. So the ages 0-4 have no
-- rows, and the cohort of 85 and over began as all those aged 80 and over.
-- The input has the cohort's household population at the start (`earlier`) and at the end (`later`), with breaks in
-- series removed.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

select
    cohorts.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    -- later / earlier, or zero where the cohort began with under half a person.
    {{ ratio_to('cohorts.later', 'cohorts.earlier') }} as ccr,
    cohorts.later - cohorts.earlier as ccd
from {{ stored('launch_cohorts') }} as cohorts
inner join {{ stored('cells') }} as cells on cohorts.cell_id = cells.cell_id
