-- Each county's people by single year of age, in the last few years up to the main launch for which a file has them.
-- They show how to split five-year groups into single ages.
-- One row for each published county, year, county code of the file, race, sex and age under 85. A county that no such
-- file covers has no rows.
--
-- Only a county's last year (`is_latest`) has races and sexes: the earlier years have 'All'. `race` is null where the
-- file lacks the history's races. The successors of a county that split each get all of its people, so use these counts
-- only for their proportions.

-- The number of race groups in the history. The macro race_in_scheme labels a row with one of those groups.
with race_scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
)

select
    sources.county_fips,
    sources.year,
    sources.is_latest,
    sources.source_fips,
    if(sources.is_latest, {{ race_in_scheme('race_scheme.race_count') }}, 'All') as race,
    if(sources.is_latest, people.sex, 'All') as sex,
    people.single_age as age,
    sum(people.population) as population
from {{ ref('source_rows') }} as people
inner join {{ ref('single_age_sources') }} as sources
    on people.file_id = sources.file_id and people.year = sources.year and people.county_fips = sources.source_fips
cross join race_scheme
where people.single_age is not null
group by all
