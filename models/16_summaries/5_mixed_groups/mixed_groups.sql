-- Follows each cell's *mixed group*: the age group in which people born after the launch meet those born by it.
-- Two years after the launch, that is the group 0-4, and seven years after, it is 5-9.
-- One row for each scenario that rests on assumptions, and for past trends by the same method, in each year, county,
-- race and sex. There are no rows unless the launch year is a multiple of five: see rates.earlier_born_factors.
--
--   age_start    The group that has the youngest people born by the launch.
--   years_mixed  The years since that group last had nobody born after the launch, from 0 to 4.
--   mixed_group  The group's people.
--   older_group  The people of the next older group.

with assumed_runs as (
    select
        method,
        scenario
    from {{ ref('scenario_runs') }}
    cross join {{ ref('timeline') }} as timeline
    -- A what-if has its base's factors.
    where is_root_assumed and scenario = base_scenario and timeline.launch_year % 5 = 0
),

runs as (
    select * from assumed_runs
    union
    select
        method,
        'uncontrolled' as scenario
    from assumed_runs
),

-- A pyramid has the women's 18 age groups, and then the men's.
published_years as (
    select
        method,
        scenario,
        county_race_id,
        year as published_year,
        unnest(['Female', 'Male']) as sex,
        unnest([population[1:18], population[19:36]]) as people
    from {{ ref('scenario_pyramids') }}
    semi join runs using (method, scenario)
),

-- The last published year has no next one, and stands for itself alone.
periods as (
    select
        *,
        lead(published_year, 1, published_year + 1) over in_order as next_published_year,
        lead(people, 1, people) over in_order as next_people
    from published_years
    window in_order as (partition by method, scenario, county_race_id, sex order by published_year)
),

every_year as (
    select
        *,
        unnest(range(published_year, next_published_year)) as year
    from periods
),

-- The groups lie on a straight line between the published years, as they do in the stored macros.
on_the_line as (
    select
        every_year.*,
        timeline.launch_year,
        (year - timeline.launch_year) // 5 * 5 as age_start,
        -- The group's position in the lists, which count from 1.
        age_start // 5 + 1 as mixed,
        (year - published_year) / (next_published_year - published_year) as share_of_way,
        people[mixed] + share_of_way * (next_people[mixed] - people[mixed]) as mixed_group,
        people[mixed + 1] + share_of_way * (next_people[mixed + 1] - people[mixed + 1]) as older_group
    from every_year
    cross join {{ ref('timeline') }} as timeline
)

select
    method,
    scenario,
    year::int as year,
    county_race_id,
    sex,
    age_start::int as age_start,
    (year - launch_year) % 5 as years_mixed,
    mixed_group,
    older_group
from on_the_line
-- The group of 85 and over is not split.
where age_start < 85
