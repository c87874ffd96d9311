-- Which file gives each county's single years of age, in the last few years up to the main launch that have any.
-- One row for each published county, year, and county code of the chosen file. A county that no such file covers has
-- no rows. `is_latest` marks the county's last such year.

-- Age profiles learn from the changes between this many years. Earlier ones may predate a college's growth.
{% set years_to_learn_from = 6 %}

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

candidates as (
    select distinct
        file_id,
        source_rows.year,
        source_rows.county_fips as source_fips
    from {{ ref('source_rows') }} as source_rows
    inner join single_age_files using (file_id)
    where source_rows.single_age is not null
),

-- Chooses a file for each published county and year: one that the history uses (one that is in spliced_counties), and
-- then the file given last. A file that the history does not use still shows its county's ages.
-- successor_shares only links codes to published counties here. rank() keeps ties, so that the codes of one file that
-- were merged into one county are all kept.
chosen as (
    select
        successors.county_fips,
        candidates.year,
        candidates.file_id,
        candidates.source_fips
    from candidates
    inner join {{ ref('successor_shares') }} as successors using (source_fips)
    inner join {{ ref('timeline') }} as timeline on candidates.year <= timeline.launch_year
    left join {{ ref('spliced_counties') }} as spliced using (file_id, year, source_fips)
    qualify rank() over (
        partition by successors.county_fips, candidates.year
        order by spliced.population is null asc, candidates.file_id desc
    ) = 1
)

select
    county_fips,
    year,
    file_id,
    source_fips,
    year = max(year) over one_county as is_latest
from chosen
window one_county as (partition by county_fips)
qualify year > max(year) over one_county - {{ years_to_learn_from }}
