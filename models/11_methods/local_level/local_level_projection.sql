-- The projection of the method local_level, in the shape that all methods share.
-- local_level_steps has six paths for each county and race, and local_level_choices names the three that are used.
-- One row for each launch, year, county and race.
--
-- `population`, `lower_80` and `upper_80` are pyramids of the household population on the middle, low and high paths.
-- Despite their names, the low and high paths are not an 80% interval: they cover far more than 80% of county totals.

with middle as (
    select * from {{ ref('local_level_steps') }} as steps
    semi join {{ ref('local_level_choices') }} as choices
        on
            steps.launch_year = choices.launch_year
            and steps.county_race_id = choices.county_race_id
            and steps.path = choices.middle_path
),

low as (
    select * from {{ ref('local_level_steps') }} as steps
    semi join {{ ref('local_level_choices') }} as choices
        on
            steps.launch_year = choices.launch_year
            and steps.county_race_id = choices.county_race_id
            and steps.path = choices.low_path
),

high as (
    select * from {{ ref('local_level_steps') }} as steps
    semi join {{ ref('local_level_choices') }} as choices
        on
            steps.launch_year = choices.launch_year
            and steps.county_race_id = choices.county_race_id
            and steps.path = choices.high_path
)

select
    'local_level' as method,
    launch_year,
    year,
    county_race_id,
    middle.population,
    low.population as lower_80,
    -- The high path may use differences where the middle path uses ratios, so it is kept from falling below the middle.
    {{ pyramid('greatest(high.population[age_sex], middle.population[age_sex])') }} as upper_80
from middle
inner join low using (launch_year, year, county_race_id)
inner join high using (launch_year, year, county_race_id)
