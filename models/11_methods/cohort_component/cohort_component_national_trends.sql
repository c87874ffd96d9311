-- How birth and death rates change in the Census Bureau's national projection. The cohort-component method changes
-- every county's rates in the same proportion.
-- One row for each launch, step and national group (national_group_id), which is a race, sex and age group.
-- `year` is the end of the step. A launch has no rows if it has no national projection to follow.
--
-- `fertility_trend` and `mortality_trend` are the step's mean rate, divided by the rate in a reference year near the
-- launch. So a mortality_trend of 0.9 means that death rates are 10% lower.
-- The fertility_trend is the same at all ages. A trend is null if its reference rate is missing or zero, and
-- cohort_component_rates then keeps the rate unchanged.

with national_groups as (
    select distinct
        national_group_id,
        sex,
        age_start,
        -- The Bureau's files of births and deaths have no "Other NH", so that race follows the whole nation.
        if(national_race = 'Other NH', 'All', national_race) as race
    from {{ ref('cohort_component_cells') }}
),

-- The yearly figures of the release that each launch follows. `quantity` says what `people` counts:
-- `population`, `births`, `deaths` or `net_migration`. `step_end` is the last year of the step that holds the year.
series as (
    select
        calibrations.launch_year,
        national.quantity,
        national.year,
        replace(national.race, ', any origin', ' NH') as race,  -- "Black, any origin" stands for "Black NH"
        national.sex,
        national.age_start,
        national.people,
        calibrations.launch_year + 5 * ceil((national.year - calibrations.launch_year) / 5)::int as step_end,
        -- County rates come from the decade before the launch, so the reference is the middle of that decade.
        -- If the projection starts later, the reference is its first year with both a population and this quantity.
        national.year = greatest(
            calibrations.launch_year - 5,
            calibrations.first_year,
            min(national.year) over (partition by calibrations.launch_year, national.quantity)
        ) as is_reference_year
    from {{ ref('calibrations') }} as calibrations
    inner join {{ ref('national_series') }} as national on calibrations.release_year = national.release_year
),

populations as (
    select * from series
    where quantity = 'population'
),

yearly_rates as (
    -- Deaths for each person of the same race, sex and age.
    select
        deaths.* exclude (people),
        deaths.people / nullif(populations.people, 0) as rate
    from series as deaths
    inner join populations using (launch_year, year, race, sex, age_start)
    where deaths.quantity = 'deaths'

    union all

    -- Births for each woman of the same race who is aged 20-39, which is what is_mother tests.
    -- A row of births has the babies' sex and an age_start of 0, so the women's trend is that of the girls born.
    select
        births.* exclude (people),
        any_value(births.people) / nullif(sum(populations.people), 0) as rate
    from series as births
    inner join populations using (launch_year, year, race)
    where births.quantity = 'births' and {{ is_mother('populations') }}
    group by all
),

-- Each year's rate over that of the reference year. `max` only picks out that one year's rate.
yearly_trends as (
    select
        launch_year,
        quantity,
        step_end,
        race,
        sex,
        age_start,
        rate / nullif(max(rate) filter (where is_reference_year) over all_years, 0) as trend
    from yearly_rates
    window all_years as (partition by launch_year, quantity, race, sex, age_start)
)

select
    trends.launch_year,
    trends.step_end as year,
    national_groups.national_group_id,
    avg(trends.trend) filter (where trends.quantity = 'births') as fertility_trend,
    avg(trends.trend) filter (where trends.quantity = 'deaths') as mortality_trend
from yearly_trends as trends
inner join national_groups
    on
        trends.race = national_groups.race
        and trends.sex = national_groups.sex
        and (trends.quantity = 'births' or trends.age_start = national_groups.age_start)
where trends.step_end > trends.launch_year
group by all
