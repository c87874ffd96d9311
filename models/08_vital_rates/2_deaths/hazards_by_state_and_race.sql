-- The cohort-component method's own hazards of death, by state and race. That method does not use the death schedule.
-- One row for each launch year of the method and state cell (a state, race, sex and age group) that has a death rate.
--
--   hazard          The hazard of the cohort that starts a five-year step in the cell.
--   newborn_hazard  In the youngest age group, the hazard of those born during the step. It is null at other ages.

-- Children born during a step are at risk for half of its five years, on average.
{% set years_newborn_at_risk = 2.5 %}

with launches as (
    select launch_year from {{ ref('method_launches') }}
    where method = 'cohort_component'
),

-- The years, or spans of years, whose deaths each launch uses. A year of any state is also a year of the nation, `All`.
-- `year`, `first_year` and `is_projected` together identify a year or a span in death_counts.
chosen_years as (
    select distinct
        launch_year,
        year,
        first_year,
        is_projected,
        unnest([state_fips, 'All']) as state_fips
    from {{ ref('vital_years') }}
    semi join launches using (launch_year)
    where event = 'deaths'
),

-- Deaths a year for each person, with all of the chosen years pooled. `population` is in person-years.
rates_over_years as (
    select
        launch_year,
        state_fips,
        race,
        sex,
        age_start,
        sum(deaths) / nullif(sum(population), 0) as death_rate
    from {{ ref('death_counts') }}
    inner join chosen_years using (year, first_year, is_projected, state_fips)
    group by all
),

-- Each cell takes the closest rate that there is: that of its state and race, then its state and all races, then the
-- nation and its race, and then the nation and all races.
state_cell_rates as (
    select
        rates.launch_year,
        state_cells.*,
        arg_min(rates.death_rate, 2 * (rates.state_fips = 'All')::int + (rates.race = 'All')::int) as death_rate
    from {{ ref('state_cells') }} as state_cells
    inner join rates_over_years as rates
        on
            rates.state_fips in ('All', state_cells.state_fips)
            and rates.race in ('All', state_cells.race)
            and state_cells.sex = rates.sex
            and state_cells.age_start = rates.age_start
    group by all
),

-- The macro adds each cohort's `hazard`, from the yearly death rates of its own age group and the next.
-- At most ages that is 5 years * the mean of the two. It has a rule of its own for 85 and over, with no next group.
hazards as (
    {{ with_hazards('state_cell_rates', 'launch_year, state_fips, race, sex') }}
)

select
    launch_year,
    state_cell_id,
    hazard,
    if(age_start = 0, {{ years_newborn_at_risk }} * death_rate, null) as newborn_hazard
from hazards
