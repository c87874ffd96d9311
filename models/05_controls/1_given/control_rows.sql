with files as (
    select * from {{ ref('input_files') }}
),

scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

newest as (
    select * from {{ ref('ssp_releases') }}
    where is_newest
),

ssp as (
    select
        * exclude (release, problem),
        age_start as age_last_start,
        true as is_national
    from {{ ref('stg_ssp') }}
    semi join newest using (file_id, scenario)
),

-- By age and sex only: its races are not bridged, and the 2023 series loses them after 2060.
census as (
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
    -- The middle series is a scenario wherever it lies: `fetch` puts it among the components.
    where national.race = 'All' and (files.folder = 'controls' or national.series ilike 'np%\_mid' escape '\')
    qualify files.folder = max(files.folder) over (partition by national.series)
),

plain as (
    select
        tables.* exclude (race_4, race_3, notes, findings, problem, county_fips, population),
        coalesce(successors.county_fips, tables.county_fips) as county_fips,
        tables.population * coalesce(successors.share, 1) as population,
        {{ race_in_scheme('scheme.race_count') }} as race,
        coalesce(tables.race_4, tables.race_3) is not null and coalesce(race, 'All') = 'All' as is_race_unused,
        false as is_national
    from {{ ref('stg_control_tables') }} as tables
    cross join scheme
    left join {{ ref('successor_shares') }} as successors on tables.county_fips = successors.source_fips
),

sources as (
    select * from ssp
    union all by name
    select * from census
    union all by name
    select * from plain
)

-- "All" stands in a dimension that the control does not have.
select
    files.file_path,
    files.may_rebase and settings.rebase_controls as is_rebased,
    sources.scenario,
    coalesce(sources.county_fips, sources.state_fips, 'All') as area,
    coalesce(sources.state_fips, 'All') as state_fips,
    sources.county_fips,
    coalesce(sources.race, 'All') as race,
    coalesce(sources.sex, 'All') as sex,
    coalesce(sources.age_start, 0) as age_start,
    coalesce(sources.age_last_start, 85) as age_last_start,
    sources.year,
    sources.is_national,
    coalesce(sources.is_race_unused, false) as is_race_unused,
    sum(sources.population) as population
from sources
inner join files on sources.file_id = files.file_id
cross join {{ ref('settings') }} as settings
group by all
