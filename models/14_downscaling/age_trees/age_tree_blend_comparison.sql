-- What the blend projected for the main launch year, when it was launched ten years earlier.
-- The method age_trees is scored on that same decade, and age_tree_scores compares the two methods.
-- One row for each county and broad age group, such as 0-19 or 70 and over. `age_start` is the group's first age.
-- `population` includes group quarters. There are no rows unless age_trees is run and the blend has that launch.

-- `population_by_age` is a list of the 18 five-year age groups, summed over races and sexes.
with blend_counties as (
    select
        projected.year,
        races.county_fips,
        {{ sum_by_age('projected.population') }} as population_by_age
    from {{ ref('method_pyramids') }} as projected
    semi join {{ ref('method_launches') }} as launches
        on
            launches.method = 'age_trees'
            and projected.launch_year = launches.launch_year - 10
            and projected.year = launches.launch_year
    inner join {{ ref('county_races') }} as races using (county_race_id)
    where projected.method = 'blend'
    group by all
)

select
    blend_counties.year,
    blend_counties.county_fips,
    ages.age_start,
    -- The broad groups are 0-19, 20-29, 30-54, 55-69 and 70+. The last has an age_end of 999, so it takes in 85+.
    list_sum({{ ages_of('blend_counties.population_by_age', 'ages.age_start', 'ages.age_end') }}) as population
from blend_counties
cross join {{ ref('broad_age_groups') }} as ages
