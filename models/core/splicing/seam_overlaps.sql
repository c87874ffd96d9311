with old_files as (
    select
        unnest(old_file_ids) as file_id,
        state_fips,
        seam_year as year
    from {{ ref('seams') }}
),

given as (
    select side_cells.*
    from {{ ref('side_cells') }} as side_cells
    semi join old_files
        on
            side_cells.file_id = old_files.file_id
            and side_cells.year = old_files.year
            and left(side_cells.county_fips, 2) = old_files.state_fips
),

new_cells as (
    select
        history.year,
        cells.county_fips,
        cells.race,
        cells.sex,
        cells.age_start,
        history.cell_id,
        history.population as by_new
    from {{ ref('history') }} as history
    semi join old_files using (year)
    inner join {{ ref('cells') }} as cells using (cell_id)
),

with_races as (
    select
        year,
        county_fips,
        race,
        sex,
        age_start,
        sum(population) as population
    from given
    where race != 'All'
    group by all
),

without_races as (
    select
        year,
        county_fips,
        sex,
        age_start,
        sum(population) as population
    from given
    where race = 'All'
    group by all
)

-- An older file that has no races takes the newer one's.
select
    year as seam_year,
    new_cells.cell_id,
    coalesce(with_races.population, 0) + coalesce(without_races.population, 0)
    * coalesce(new_cells.by_new / nullif(sum(new_cells.by_new) over races, 0), 1 / count(*) over races) as by_old,
    new_cells.by_new
from new_cells
semi join given using (year, county_fips)
left join with_races using (year, county_fips, race, sex, age_start)
left join without_races using (year, county_fips, sex, age_start)
window races as (partition by year, county_fips, sex, age_start)
