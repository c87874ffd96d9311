with members as (
    select * from {{ ref('control_members') }}
),

ratios as (
    select
        members.*,
        coalesce(launches.observed / nullif(launches.published, 0), 1) as ratio
    from members
    inner join {{ ref('control_launches') }} as launches on members.control_id = launches.control_id
),

-- The gap fades by the control's own last year, so that --horizon-year changes no earlier year.
years as (
    select
        areas.scenario,
        areas.area,
        years.year,
        timeline.launch_year - years.year as years_later,
        (areas.last_year - years.year) / (areas.last_year - timeline.launch_year) as share_left
    from {{ ref('control_areas') }} as areas
    inner join {{ ref('scenario_years') }} as years on areas.scenario = years.scenario
    cross join {{ ref('timeline') }} as timeline
    where areas.is_rebased
)

-- Each cohort keeps the ratio that it had at the launch, and those born later the youngest group's.
select
    members.control_id,
    years.year,
    1 + years.share_left * (weighted_avg(ratios.ratio, ages.weight * (ratios.launch_population + 1e-9)) - 1) as factor
from members
inner join years on members.scenario = years.scenario and members.area = years.area
inner join
    {{ ref('cohort_ages') }} as ages
    on years.years_later = ages.years_later and members.age_start = ages.age_start
inner join ratios
    on
        members.scenario = ratios.scenario
        and members.area = ratios.area
        and members.state_fips = ratios.state_fips
        and members.race = ratios.race
        and members.sex = ratios.sex
        and ages.other_age_start = ratios.age_start
group by members.control_id, years.year, years.share_left
