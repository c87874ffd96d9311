with national_groups as (
    select distinct
        group_id,
        national_race,
        sex,
        age_start,
        -- The files of births and deaths have no "Other NH"; it follows the whole nation.
        if(national_race = 'Other NH', 'All', national_race) as race
    from {{ ref('cohort_component_cells') }}
),

series as (
    select
        calibrations.launch_year,
        national.quantity,
        national.year,
        replace(national.race, ', any origin', ' NH') as race,
        national.sex,
        national.age_start,
        national.people,
        calibrations.launch_year + 5 * ceil((national.year - calibrations.launch_year) / 5)::int as step_end,
        -- The county rates are centred five years before the launch. Births and deaths may start after the people.
        national.year = greatest(
            calibrations.launch_year - 5,
            calibrations.first_year,
            min(national.year) over (partition by calibrations.launch_year, national.quantity)
        ) as is_reference
    from {{ ref('calibrations') }} as calibrations
    inner join {{ ref('national_series') }} as national on calibrations.published_year = national.published_year
),

people as (
    select * from series
    where quantity = 'population'
),

rates as (
    select
        events.* exclude (people),
        events.people / nullif(people.people, 0) as rate
    from series as events
    inner join people using (launch_year, year, race, sex, age_start)
    where events.quantity = 'deaths'

    union all

    select
        events.* exclude (people),
        any_value(events.people) / nullif(sum(people.people), 0) as rate
    from series as events
    inner join people using (launch_year, year, race)
    where events.quantity = 'births' and {{ is_mother('people') }}
    group by all
),

indexes as (
    select
        launch_year,
        quantity,
        step_end,
        race,
        sex,
        age_start,
        rate
        / nullif(
            max(rate) filter (where is_reference) over (partition by launch_year, quantity, race, sex, age_start), 0
        )
            as trend
    from rates
)

select
    indexes.launch_year,
    indexes.step_end as year,
    national_groups.group_id,
    avg(indexes.trend) filter (where indexes.quantity = 'births') as fertility_trend,
    avg(indexes.trend) filter (where indexes.quantity = 'deaths') as mortality_trend
from indexes
inner join national_groups
    on
        indexes.race = national_groups.race
        and indexes.sex = national_groups.sex
        and (indexes.quantity = 'births' or indexes.age_start = national_groups.age_start)
where indexes.step_end > indexes.launch_year
group by all
