-- The grid that every projection fills, and the ids that large tables carry in place of its four labels. Joins on one
-- integer are several times faster.
-- One row for each published county, race, sex and five-year age group.
--
-- Each id counts from 1 in the order of its labels, and other models do arithmetic that relies on this: the 18 ages of
-- one sex have consecutive cell_ids, and so do the 36 cells of one county and race, with women first.
-- `next_cell_id` is the cell that this cell's people are in five years later. Those aged 85 and over stay in theirs.
-- `share_of_births` is the share of babies who are of this cell's sex.
--
-- No grid is built until the history has passed its rules.
-- depends_on: {{ ref('history_problems') }}

-- The usual sex ratio at birth. It is used for every county and race.
{% set boys_born_for_each_girl = 1.05 %}

-- The race groups of the history. Every row of spliced_counties has their number: 4, 3 or 1.
with races as (
    select race from {{ ref('race_groups') }}
    semi join {{ ref('spliced_counties') }} using (race_count)
),

sexes (sex, share_of_births) as (
    values
    ('Female', 1 / (1 + {{ boys_born_for_each_girl }})),
    ('Male', {{ boys_born_for_each_girl }} / (1 + {{ boys_born_for_each_girl }}))
),

grid as (
    select
        counties.county_fips,
        counties.state_fips,
        races.race,
        sexes.sex,
        sexes.share_of_births,
        ages.age_start,
        ages.age_group
    from {{ ref('published_counties') }} as counties
    cross join races
    cross join sexes
    cross join {{ ref('age_groups') }} as ages
)

select
    (row_number() over (order by county_fips, race, sex, age_start))::int as cell_id,
    cell_id + (age_start < 85)::int as next_cell_id,
    (dense_rank() over (order by county_fips))::int as county_id,
    (dense_rank() over (order by county_fips, race))::int as county_race_id,
    (dense_rank() over (order by state_fips, race))::int as state_race_id,
    (dense_rank() over (order by state_fips, race, sex, age_start))::int as state_cell_id,
    county_fips,
    state_fips,
    race,
    sex,
    share_of_births,
    age_start,
    age_group
from grid
order by cell_id
