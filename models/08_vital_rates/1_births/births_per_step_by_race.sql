with launches as (
    select launch_year from {{ ref('method_launches') }}
    where method = 'cohort_component'
),

years as (
    select distinct
        launch_year,
        year,
        first_year,
        is_projected
    from {{ ref('vital_years') }}
    semi join launches using (launch_year)
    where event = 'births'
),

in_period as (
    select * from {{ ref('birth_rates') }}
    inner join years using (year, first_year, is_projected)
),

rates as (
    select
        launch_year,
        race,
        age_start,
        avg(births_per_woman) as births_per_woman
    from in_period
    group by all
)

-- Each age group's rate applies for half a step to the women in it, and for half to those about to enter it.
select
    rates.launch_year,
    rates.race,
    rates.age_start - cohorts.years_younger as age_start,
    sum(2.5 * rates.births_per_woman) as births_per_step
from rates
cross join (values (0), (5)) as cohorts (years_younger)
group by all
