-- Each county's people by single year of age, in the last year up to the main launch for which a file has single ages.
-- They show how to split five-year groups into single ages.
-- One row for each published county, race, sex and age under 85. A county that no such file covers has no rows.
--
-- `race` is null where the file lacks the history's races. The successors of a county that split each get all of its
-- people, so use these counts only for their proportions.

-- input_files marks the SEER files of single years. Files of other layouts show it in their rows.
with single_age_files as (
    select file_id from {{ ref('input_files') }}
    where has_single_years
    union
    select file_id from {{ ref('stg_census_estimates') }}
    where single_age is not null
    union
    select file_id from {{ ref('stg_population_tables') }}
    where single_age is not null
),

single_age_rows as not materialized (
    select source_rows.* from {{ ref('source_rows') }} as source_rows
    inner join single_age_files on source_rows.file_id = single_age_files.file_id
    where source_rows.single_age is not null
),

candidates as (
    select distinct
        file_id,
        year,
        county_fips as source_fips
    from single_age_rows
),

-- Chooses a file and year for each published county: the latest year, then a file that the history uses (one that is in
-- spliced_counties), then the file given last. A file that the history does not use still shows its county's ages.
-- successor_shares only links codes to published counties here. rank() keeps ties, so that the codes of one file that
-- were merged into one county are added up.
chosen as (
    select
        candidates.file_id,
        candidates.year,
        candidates.source_fips,
        successors.county_fips
    from candidates
    inner join {{ ref('successor_shares') }} as successors using (source_fips)
    inner join {{ ref('timeline') }} as timeline on candidates.year <= timeline.launch_year
    left join {{ ref('spliced_counties') }} as spliced using (file_id, year, source_fips)
    qualify rank() over (
        partition by successors.county_fips
        order by candidates.year desc, spliced.population is null asc, candidates.file_id desc
    ) = 1
),

-- The number of race groups in the history. The macro race_in_scheme labels a row with one of those groups.
race_scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
)

select
    chosen.county_fips,
    people.year,
    {{ race_in_scheme('race_scheme.race_count') }} as race,
    people.sex,
    people.age_start,
    people.single_age as age,
    sum(people.population) as population
from single_age_rows as people
inner join chosen
    on people.file_id = chosen.file_id and people.year = chosen.year and people.county_fips = chosen.source_fips
cross join race_scheme
group by all
