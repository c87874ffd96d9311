-- depends_on: {{ ref('history_problems') }}

with races as (
    select race from {{ ref('race_groups') }}
    semi join {{ ref('spliced_counties') }} using (race_count)
),

-- Boys outnumber girls at birth 1.05 to 1.
sexes (sex, share_of_births) as (
    values ('Female', 1 / 2.05), ('Male', 1.05 / 2.05)
),

grid as (
    select
        counties.county_fips,
        counties.state_fips,
        races.race,
        sexes.*,
        ages.*
    from {{ ref('published_counties') }} as counties
    cross join races
    cross join sexes
    cross join {{ ref('age_groups') }} as ages
)

-- Large tables carry these integers in place of the four keys, which makes their joins several times faster.
select
    (row_number() over (order by county_fips, race, sex, age_start))::int as cell_id,
    cell_id + (age_start < 85)::int as next_cell_id,
    (dense_rank() over (order by county_fips))::int as county_id,
    (dense_rank() over (order by county_fips, race))::int as county_race_id,
    (dense_rank() over (order by state_fips, race))::int as state_race_id,
    (dense_rank() over (order by state_fips, race, sex, age_start))::int as state_cell_id,
    *
from grid
order by cell_id
