-- The cohort-component method's fertility: how many children a woman has during one five-year step.
-- One row for each launch year of that method, race, and age group of the woman at the start of the step.

-- During a step, a cohort spends half of the five years in its own age group and half in the next.
{% set years_in_each_group = 2.5 %}

with launches as (
    select launch_year from {{ ref('method_launches') }}
    where method = 'cohort_component'
),

-- The years, or spans of years, whose rates each launch uses.
chosen_years as (
    select distinct
        launch_year,
        year,
        first_year,
        is_projected
    from {{ ref('vital_years') }}
    semi join launches using (launch_year)
    where event = 'births'
),

-- A plain mean, in which a pooled span of years counts as one year does.
mean_yearly_rates as (
    select
        chosen_years.launch_year,
        rates.race,
        rates.age_start,
        avg(rates.births_per_woman) as births_per_woman
    from {{ ref('birth_rates') }} as rates
    inner join chosen_years using (year, first_year, is_projected)
    group by all
)

-- Each age group's rate applies to two cohorts: the women who start in that group, and those five years younger.
-- With yearly rates of 0.06 at 20-24 and 0.10 at 25-29, a woman who starts at 20-24 has 2.5 * 0.16 = 0.4 births.
select
    rates.launch_year,
    rates.race,
    rates.age_start - cohorts.years_younger as age_start,
    sum({{ years_in_each_group }} * rates.births_per_woman) as births_per_step
from mean_yearly_rates as rates
cross join (values (0), (5)) as cohorts (years_younger)
group by all
