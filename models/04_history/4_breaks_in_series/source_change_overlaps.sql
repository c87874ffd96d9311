with old_files as (
    select
        unnest(old_file_ids) as file_id,
        state_fips,
        break_year as year
    from {{ ref('source_changes') }}
),

given as (
    select supplementary_cells.*
    from {{ ref('supplementary_cells') }} as supplementary_cells
    semi join old_files
        on
            supplementary_cells.file_id = old_files.file_id
            and supplementary_cells.year = old_files.year
            and left(supplementary_cells.county_fips, 2) = old_files.state_fips
),

new_cells as (
    select
        history.year,
        cells.county_fips,
        cells.race,
        cells.sex,
        cells.age_start,
        history.cell_id,
        history.population as by_new_source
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
    year as break_year,
    new_cells.cell_id,
    coalesce(with_races.population, 0) + coalesce(without_races.population, 0)
    * coalesce(new_cells.by_new_source / nullif(sum(new_cells.by_new_source) over races, 0), 1 / count(*) over races) as by_old_source,
    new_cells.by_new_source
from new_cells
semi join given using (year, county_fips)
left join with_races using (year, county_fips, race, sex, age_start)
left join without_races using (year, county_fips, sex, age_start)
window races as (partition by year, county_fips, sex, age_start)
