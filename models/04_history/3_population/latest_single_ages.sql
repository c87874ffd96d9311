with files as (
    select file_id from {{ ref('input_files') }}
    where has_single_years
    {% for tables in ['stg_census_estimates', 'stg_population_tables'] %}
        union
        select file_id from {{ ref(tables) }}
        where single_age is not null
    {% endfor %}
),

given as not materialized (
    select source_rows.* from {{ ref('source_rows') }} as source_rows
    inner join files on source_rows.file_id = files.file_id
    where source_rows.single_age is not null
),

sources as (
    select distinct
        file_id,
        year,
        county_fips as source_fips
    from given
),

-- A file that gave way in the history still knows its county's ages.
latest as (
    select
        sources.*,
        successors.county_fips
    from sources
    inner join {{ ref('successor_shares') }} as successors using (source_fips)
    inner join {{ ref('timeline') }} as timeline on sources.year <= timeline.launch_year
    left join {{ ref('spliced_counties') }} as spliced using (file_id, year, source_fips)
    qualify rank() over (
        partition by successors.county_fips
        order by sources.year desc, spliced.population is null asc, sources.file_id desc
    ) = 1
),

scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
)

select
    latest.county_fips,
    given.year,
    {{ race_in_scheme('scheme.race_count') }} as race,
    given.sex,
    given.age_start,
    given.single_age as age,
    sum(given.population) as population
from given
inner join latest
    on given.file_id = latest.file_id and given.year = latest.year and given.county_fips = latest.source_fips
cross join scheme
group by all
