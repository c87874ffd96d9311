with spliced as (
    select * from {{ ref('spliced_counties') }}
),

wanted as (
    select
        unnest(old_file_ids) as file_id,
        state_fips,
        break_year as year
    from {{ ref('source_changes') }}
    union
    select
        file_id,
        state_fips,
        unnest([donor_year, donor_year + if(donor_year > year, 5, -5)])
    from {{ ref_or_empty('race_donor_years') }}
    union
    select
        file_id,
        state_fips,
        year
    from spliced
    where lacks_races
),

-- A file keeps its own borders in the years where it gave way.
last_used as (
    select
        file_id,
        state_fips,
        max(year) as last_used_year
    from spliced
    group by all
),

counties as (
    select
        file_id,
        year,
        sources.source_fips,
        sources.county_fips,
        least(year, last_used.last_used_year) as borders_year,
        (select any_value(spliced.race_count) from spliced) as race_count
    from {{ ref('source_counties') }} as sources
    semi join wanted using (file_id, state_fips, year)
    left join last_used using (file_id, state_fips)
    where not sources.is_in_no_county
),

as_given as (
    select
        counties.file_id,
        counties.year,
        counties.borders_year,
        counties.county_fips,
        coalesce({{ race_in_scheme('counties.race_count') }}, 'All') as race,
        source_rows.sex,
        source_rows.age_start,
        source_rows.population
    from {{ ref('source_rows') }} as source_rows
    inner join counties
        on
            source_rows.file_id = counties.file_id
            and source_rows.year = counties.year
            and source_rows.county_fips = counties.source_fips
),

shared_out as (
    {{ on_todays_counties('as_given', 'borders_year') }}
)

select
    file_id,
    year,
    county_fips,
    race,
    sex,
    age_start,
    sum(population) as population
from shared_out
group by all
