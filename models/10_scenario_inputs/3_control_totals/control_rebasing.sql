-- The factors by which --rebase-controls shifts an older control, so that it starts from the observed population.
-- At the launch the factor is observed people / the control's figure. That ratio follows each cohort as it ages, and
-- fades in a straight line to 1 in the control's last year.
-- If the history has 90 people and the control 100, the factor is 0.9 at the launch, and 0.95 halfway to that year.
-- One row for each published year and rebased control group (a scenario, area, race, sex and band of ages).

-- A cohort with no people still needs a weight, or its average ratio would be null.
{% set least_weight = 1e-9 %}

-- One row for each control group and each state, race, sex and five-year age group that it covers.
with members as (
    select * from {{ ref('control_members') }}
),

-- `by_history` is the control group's observed people in the launch year, and `by_control` is the control's own figure
-- for that year. A group whose by_control is null or 0 gets a ratio of 1, which shifts nothing.
launch_ratios as (
    select
        members.*,
        coalesce(launches.by_history / nullif(launches.by_control, 0), 1) as ratio
    from members
    inner join {{ ref('control_launches') }} as launches on members.control_id = launches.control_id
),

-- The gap fades by the control's own last year, so that --horizon-year changes no earlier year.
rebased_years as (
    select
        areas.scenario,
        areas.area,
        years.year,
        -- Negative after the launch, which makes cohort_ages look back.
        timeline.launch_year - years.year as years_to_launch,
        (areas.last_year - years.year) / (areas.last_year - timeline.launch_year) as share_of_gap_left
    from {{ ref('control_areas') }} as areas
    inner join {{ ref('scenario_years') }} as years on areas.scenario = years.scenario
    cross join {{ ref('timeline') }} as timeline
    where areas.is_rebased
)

-- cohort_ages looks back from an age group to the groups (`other_age_start`) that its people were in at the launch,
-- with a `weight` for each. People born since the launch take the youngest group.
-- Factor = 1 + the share of the gap that is left * (the mean ratio of the group's cohorts at the launch - 1).
-- That mean is weighted by the cohorts' people at the launch.
select
    members.control_id,
    years.year,
    1 + years.share_of_gap_left * (
        weighted_avg(launch_ratios.ratio, ages.weight * (launch_ratios.launch_population + {{ least_weight }})) - 1
    ) as factor
from members
inner join rebased_years as years on members.scenario = years.scenario and members.area = years.area
inner join
    {{ ref('cohort_ages') }} as ages
    on years.years_to_launch = ages.years_later and members.age_start = ages.age_start
inner join launch_ratios
    on
        members.scenario = launch_ratios.scenario
        and members.area = launch_ratios.area
        and members.state_fips = launch_ratios.state_fips
        and members.race = launch_ratios.race
        and members.sex = launch_ratios.sex
        and ages.other_age_start = launch_ratios.age_start
group by members.control_id, years.year, years.share_of_gap_left
