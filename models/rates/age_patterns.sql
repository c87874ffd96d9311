-- Publishes how each five-year age group divided into single ages in the latest `year` that has them. The stored macros
-- read this to give the launch year its own single ages. It is empty if the population files have no single ages.
-- One row for each county, race, sex and age under 85. Rows of the race and sex All describe the whole county.
-- `share` is the age's share of its five-year group. Only the whole county's rows have a cohort_size, which is the
-- cohort's size as a multiple of the average of its group's five cohorts.

with sizes_within_groups as (
    select
        county_fips,
        'All' as sex,
        age,
        cohort_size / avg(cohort_size) over (partition by county_fips, age // 5) as size_within_group
    from {{ ref('county_age_profiles') }}
)

select
    county_fips,
    patterns.year,
    patterns.race,
    sex,
    age,
    patterns.share,
    sizes_within_groups.size_within_group as cohort_size
from {{ ref('single_age_patterns') }} as patterns
left join sizes_within_groups using (county_fips, sex, age)
order by all
