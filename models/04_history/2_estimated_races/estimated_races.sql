-- Under --keep-races, estimates the races in the years whose file lacks them. The file's total for each county, sex and
-- age is divided as the same cohort was divided in the *donor year*: the year with races that the county borrows from.
-- One row for each such year and cell.

-- People by file, year, county, race, sex and age. It has both the donors and the files that lack races.
with file_cells as not materialized (
    select * from {{ ref('supplementary_cells') }}
),

-- One row for each file, year and county that lacks races, with its donor_file_id and donor_year.
donors as (
    select * from {{ ref('race_donors') }}
),

-- The donor's people, at their ages in the donor year. Migration differs by race, so each race keeps gaining or losing
-- on the others: `drift` is its factor for five years, and it is raised to the power of (year - donor year) / 5.
-- For example, a drift of 1.1 multiplies the race by 1.21 ten years after the donor year, and divides it by 1.21 ten
-- years before. `is_backward` marks the drifts for years before the donor's. A race with no measured drift takes 1.
donor_cells as (
    select
        donors.file_id,
        donors.year,
        donors.donor_year - donors.year as years_to_donor,
        file_cells.county_fips,
        file_cells.race,
        file_cells.sex,
        file_cells.age_start,
        file_cells.population * coalesce(drifts.drift, 1) ** ((donors.year - donors.donor_year) / 5) as population
    from file_cells
    inner join donors
        on
            file_cells.file_id = donors.donor_file_id
            and file_cells.year = donors.donor_year
            and file_cells.county_fips = donors.county_fips
    left join {{ ref('race_drifts') }} as drifts
        on
            donors.donor_file_id = drifts.donor_file_id
            and donors.donor_year = drifts.donor_year
            and drifts.is_backward = (donors.donor_year > donors.year)
            and donors.county_fips = drifts.county_fips
            and file_cells.race = drifts.race
),

-- Regroups the donor's people by the age that they have in the estimated year. cohort_ages says what part (`weight`) of
-- each of the donor's age groups belongs to each cohort. Children born since take the youngest group's races.
donor_cohorts as (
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
        on donor_cells.years_to_donor = ages.years_later and donor_cells.age_start = ages.other_age_start
    group by all
),

-- Each race's total in the county, to fall back on where a cohort was empty.
donor_counties as (
    select
        file_id,
        year,
        county_fips,
        race,
        sum(population) as in_county
    from donor_cells
    group by all
),

-- The people to be divided, from the files that lack races.
totals as (
    select * exclude (race) from file_cells
    semi join donors using (file_id, year, county_fips)
)

-- A race's share is its share of the cohort. If the cohort was empty, it is the race's share of the county, and if the
-- county was empty too, an equal share.
select
    year,
    cells.cell_id,
    totals.population * coalesce(
        coalesce(donor_cohorts.in_cohort, 0) / nullif(sum(donor_cohorts.in_cohort) over all_races, 0),
        coalesce(donor_counties.in_county, 0) / nullif(sum(donor_counties.in_county) over all_races, 0),
        1 / count(*) over all_races
    ) as population
from totals
inner join {{ ref('cells') }} as cells using (county_fips, sex, age_start)
left join donor_cohorts using (file_id, year, county_fips, race, sex, age_start)
left join donor_counties using (file_id, year, county_fips, race)
window all_races as (partition by file_id, year, county_fips, sex, age_start)
