with supplementary_cells as not materialized (
    select * from {{ ref('supplementary_cells') }}
),

donors as (
    select * from {{ ref('race_donors') }}
),

donor_cells as (
    select
        donors.file_id,
        donors.year,
        donors.donor_year - donors.year as years_later,
        supplementary_cells.* exclude (file_id, year, population),
        supplementary_cells.population * coalesce(drifts.drift, 1) ** ((donors.year - donors.donor_year) / 5) as population
    from supplementary_cells
    inner join donors
        on
            supplementary_cells.file_id = donors.donor_file_id
            and supplementary_cells.year = donors.donor_year
            and supplementary_cells.county_fips = donors.county_fips
    left join {{ ref('race_drifts') }} as drifts
        on
            donors.donor_file_id = drifts.donor_file_id
            and donors.donor_year = drifts.donor_year
            and drifts.is_backward = (donors.donor_year > donors.year)
            and donors.county_fips = drifts.county_fips
            and supplementary_cells.race = drifts.race
),

cohorts as (
    select
        donor_cells.file_id,
        donor_cells.year,
        donor_cells.county_fips,
        donor_cells.race,
        donor_cells.sex,
        ages.age_start,
        sum(ages.weight * donor_cells.population) as in_cohort
    from donor_cells
    inner join {{ ref('cohort_ages') }} as ages
        on donor_cells.years_later = ages.years_later and donor_cells.age_start = ages.other_age_start
    group by all
),

county_races as (
    select
        file_id,
        year,
        county_fips,
        race,
        sum(population) as in_county
    from donor_cells
    group by all
),

totals as (
    select * exclude (race) from supplementary_cells
    semi join donors using (file_id, year, county_fips)
)

-- A cohort that was empty takes its county's races.
select
    year,
    cells.cell_id,
    totals.population * coalesce(
        coalesce(cohorts.in_cohort, 0) / nullif(sum(cohorts.in_cohort) over races, 0),
        coalesce(county_races.in_county, 0) / nullif(sum(county_races.in_county) over races, 0),
        1 / count(*) over races
    ) as population
from totals
inner join {{ ref('cells') }} as cells using (county_fips, sex, age_start)
left join cohorts using (file_id, year, county_fips, race, sex, age_start)
left join county_races using (file_id, year, county_fips, race)
window races as (partition by file_id, year, county_fips, sex, age_start)
