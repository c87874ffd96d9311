with spans as (
    select distinct
        donor_file_id as file_id,
        donor_year,
        donor_year + if(donor_year > year, 5, 0) as year,
        county_fips
    from {{ ref('race_donors') }}
),

-- The five years on the donor's own side.
cohorts as (
    select
        spans.*,
        supplementary_cells.race,
        supplementary_cells.sex,
        least(supplementary_cells.age_start + spans.year - supplementary_cells.year, 85) as age_start,
        sum(if(supplementary_cells.year < spans.year, supplementary_cells.population, 0)) as earlier,
        sum(if(supplementary_cells.year = spans.year, supplementary_cells.population, 0)) as later
    from {{ ref('supplementary_cells') }} as supplementary_cells
    inner join spans
        on
            supplementary_cells.file_id = spans.file_id
            and supplementary_cells.county_fips = spans.county_fips
            and spans.year - supplementary_cells.year in (0, 5)
    group by all
),

-- Had every race changed as its whole cohort did. Comparing within cohorts leaves out the races' different ages.
compared as (
    select
        *,
        earlier * sum(later) over cohort / sum(earlier) over cohort as expected
    from cohorts
    window cohort as (partition by file_id, donor_year, year, county_fips, sex, age_start)
    qualify sum(earlier) over cohort > 0
),

counties as (
    select
        file_id,
        donor_year,
        year,
        county_fips,
        race,
        sum(later) as later,
        sum(expected) as expected
    from compared
    group by all
)

select
    file_id as donor_file_id,
    donor_year,
    year > donor_year as is_backward,
    county_fips,
    race,
    {{ shrink('later', 'expected', shrink('sum(later) over state', 'sum(expected) over state', 1)) }} as drift
from counties
window state as (partition by file_id, donor_year, year, left(county_fips, 2), race)
