-- Puts the three kinds of control in one shape: SSPs, the Census Bureau's national projections, and plain tables.
-- Nothing is checked here. control_problems checks the rows, and control_areas decides which controls apply.
-- One row for each file, scenario, area, race, sex, band of ages and year.
--
--   area            A county's code, a state's code, or All. `All` stands in any dimension that a control lacks.
--   age_last_start  The first age of the band's last five-year group. A control with no ages runs from 0 to 85.
--   is_national     The control is a publisher's projection of the United States, and not a plain table.
--   is_rebased      --rebase-controls is on, and the file's description does not forbid rebasing.
--   is_race_unused  The row names a race that the history does not tell apart, so it is summed into All.
--   county_fips     Null unless the area is a county.
--   population      The people that the control gives. It and `year` are null for an SSP whose file was left
--                   unread, as a large workbook is in a build of some states.

with files as (
    select * from {{ ref('input_files') }}
),

history_races as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

-- Where several releases of the SSP database give a scenario, only the newest is used.
newest_releases as (
    select * from {{ ref('ssp_releases') }}
    where is_newest
),

ssp_rows as (
    select
        file_id,
        scenario,
        year,
        sex,
        age_start,
        age_start as age_last_start,
        population,
        true as is_national
    from {{ ref('stg_ssp') }}
    semi join newest_releases using (file_id, scenario)
),

-- A Census projection controls age and sex only. Its races are not bridged, and the 2023 series has none after 2060.
census_rows as (
    select
        national.file_id,
        national.series as scenario,
        national.year,
        national.sex,
        national.age_start,
        national.age_start as age_last_start,
        national.people as population,
        true as is_national
    from {{ ref('stg_national_people') }} as national
    inner join files on national.file_id = files.file_id
    -- A middle series, such as np2023_d1_mid, is a scenario in any folder, because `fetch` puts it in components/.
    where national.race = 'All' and (files.folder = 'controls' or national.series ilike 'np%\_mid' escape '\')
    -- If a series is in both folders, the copy in controls/ is used: that name sorts after components/.
    qualify files.folder = max(files.folder) over (partition by national.series)
),

-- A figure for an older county code is shared among that code's successors, in proportion to their people.
-- race_4 and race_3 are the row's race in a history of four races and of three. The macro picks the one that applies,
-- or All if the history has no races. A row with no successor, such as a state's, keeps its code and its whole figure.
plain_table_rows as (
    select
        tables.file_id,
        tables.scenario,
        tables.year,
        tables.state_fips,
        coalesce(successors.county_fips, tables.county_fips) as county_fips,
        {{ race_in_scheme('history_races.race_count') }} as race,
        tables.sex,
        tables.age_start,
        tables.age_last_start,
        tables.population * coalesce(successors.share, 1) as population,
        coalesce(tables.race_4, tables.race_3) is not null and coalesce(race, 'All') = 'All' as is_race_unused,
        false as is_national
    from {{ ref('stg_control_tables') }} as tables
    cross join history_races
    left join {{ ref('successor_shares') }} as successors on tables.county_fips = successors.source_fips
),

all_rows as (
    select * from ssp_rows
    union all by name
    select * from census_rows
    union all by name
    select * from plain_table_rows
)

select
    files.file_path,
    files.may_rebase and settings.rebase_controls as is_rebased,
    all_rows.scenario,
    coalesce(all_rows.county_fips, all_rows.state_fips, 'All') as area,
    coalesce(all_rows.state_fips, 'All') as state_fips,
    all_rows.county_fips,
    coalesce(all_rows.race, 'All') as race,
    coalesce(all_rows.sex, 'All') as sex,
    coalesce(all_rows.age_start, 0) as age_start,
    coalesce(all_rows.age_last_start, 85) as age_last_start,
    all_rows.year,
    all_rows.is_national,
    coalesce(all_rows.is_race_unused, false) as is_race_unused,
    sum(all_rows.population) as population
from all_rows
inner join files on all_rows.file_id = files.file_id
cross join {{ ref('settings') }} as settings
group by all
