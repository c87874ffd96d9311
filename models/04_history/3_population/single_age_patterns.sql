-- How each five-year group divides into single ages, in the counties whose files have single ages. It is used to give
-- projections by single year of age, and is published as rates.age_patterns.
-- One row for each county, race, sex and age under 85, in the groups that have people. Rows whose race and sex are
-- 'All' serve every projected year. The other rows serve only the launch year.
--
--   year         The year in which the ages were observed.
--   share        The age's share of its five-year group.
--   cohort_size  That share as a multiple of the share that a smooth curve would give. A large cohort keeps this
--                multiple as it grows older. It is set only where sex is 'All', and not at ages 15 to 29 (the macro
--                stays_at_its_age), where people come and go, so that the pattern belongs to the age.
--                For example, an age with 24% of its group, where the curve gives 20%, has a cohort_size of 1.2.

{{ config(materialized='step_view') }}

with observed as (
    select * from {{ ref('latest_single_ages') }}
),

races as (
    select distinct race from {{ ref('state_cells') }}
),

single_ages as (
    -- Each race and sex has its own pattern in the launch year. A file without races gives every race the same one.
    select observed.* replace (races.race as race)
    from observed
    semi join {{ ref('timeline') }} as timeline on observed.year = timeline.launch_year
    inner join races on races.race = coalesce(observed.race, races.race)

    union all by name

    -- One cell's pattern is mostly chance, so other years take the whole county's pattern.
    select
        county_fips,
        year,
        'All' as race,
        'All' as sex,
        age_start,
        age,
        sum(population) as population
    from observed
    group by all
),

patterns as (
    select distinct
        county_fips,
        year,
        race,
        sex
    from single_ages
),

-- Every age group of each pattern, including the empty ones, since the curve depends on a group's neighbors.
five_year_groups as (
    select
        county_fips,
        year,
        race,
        sex,
        age_groups.age_start,
        coalesce(sum(single_ages.population), 0) as people
    from patterns
    cross join {{ ref('age_groups') }} as age_groups
    left join single_ages using (county_fips, year, race, sex, age_start)
    group by all
),

-- The smooth curve divides a group among its ages from the sizes of the neighboring groups alone. It is a monotone
-- cubic through the cumulative counts. with_slopes adds its slope at each end of a group, as `younger` and `older`:
--     slope = 2 * neighbor / (neighbor + people), which is 1 between groups of the same size
-- The second argument names the columns that identify one series of ages.
groups_with_slopes as (
    {{ with_slopes('five_year_groups', 'county_fips, race, sex') }}
),

-- edge_slopes adds the slopes that the curve uses, `slope_in` and `slope_out`. They are `younger` and `older`, except
-- in the groups 0-4, 10-14, 30-34 and 80-84. Those lack a comparable neighbor on one side, and so run on straight from
-- the other. The argument 'true' says that single ages were observed, which turns that exception on.
-- share_by_curve turns the two slopes into one age's share of the group. The five `curve_shares` sum to 1.
curves as (
    select
        *,
        {{ edge_slopes('true') }},
        [
            {% for age_in_group in range(5) %}
                {{ share_by_curve(age_in_group) }}{{ ',' if not loop.last }}
            {% endfor %}
        ] as curve_shares
    from groups_with_slopes
)

select
    county_fips,
    year,
    race,
    sex,
    ages.age::int as age,
    coalesce(single_ages.population, 0) / curves.people as share,
    case
        when sex = 'All' and not {{ stays_at_its_age('ages.age') }} then share / curves.curve_shares[ages.age % 5 + 1]
    end as cohort_size
from curves
inner join range(85) as ages (age) on curves.age_start = ages.age // 5 * 5
left join single_ages using (county_fips, year, race, sex, age)
where curves.people > 0
