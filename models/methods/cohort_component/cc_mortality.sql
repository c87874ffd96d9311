with years as (
    select distinct
        launch_year,
        year,
        first_year,
        is_projected,
        unnest([state_fips, 'All']) as state_fips
    from {{ ref('vital_years') }}
    semi join {{ ref('cc_launches') }} using (launch_year)
    where event = 'deaths'
),

deaths as (
    select * from {{ ref('death_counts') }}
    inner join years using (year, first_year, is_projected, state_fips)
),

pooled as (
    select
        launch_year,
        state_fips,
        race,
        sex,
        age_start,
        sum(deaths) / nullif(sum(population), 0) as death_rate
    from deaths
    group by all
),

rates as (
    select
        pooled.launch_year,
        state_cells.*,
        arg_min(pooled.death_rate, 2 * (pooled.state_fips = 'All')::int + (pooled.race = 'All')::int) as death_rate
    from {{ ref('state_cells') }} as state_cells
    inner join pooled
        on
            pooled.state_fips in ('All', state_cells.state_fips)
            and pooled.race in ('All', state_cells.race)
            and state_cells.sex = pooled.sex
            and state_cells.age_start = pooled.age_start
    group by all
),

-- The rate of 85+ is far above that of 85-89, which is taken to go on rising as it did from 75-79 to 80-84.
with_next_rates as (
    select
        *,
        max(death_rate) filter (where age_start = 80) over all_ages as rate_at_80,
        rate_at_80 / nullif(max(death_rate) filter (where age_start = 75) over all_ages, 0) as rise,
        least(
            nullif(rate_at_80, 0) * if(rise < 1, 1, rise), max(death_rate) filter (where age_start = 85) over all_ages
        ) as rate_at_85_to_89,
        if(age_start >= 80, rate_at_85_to_89, lead(death_rate) over (all_ages order by age_start)) as next_rate
    from rates
    window all_ages as (partition by launch_year, state_fips, race, sex)
)

-- A share exp(-hazard) survives the step.
select
    launch_year,
    state_cell_id,
    case
        -- In a life table, those of 85+ who die within five years are as many as are aged 85-89.
        when
            age_start = 85 and next_rate > 0
            then -ln(1 - least(death_rate * (1 - exp(-5 * next_rate)) / next_rate, 0.99))
        -- A cohort spends half of the step in the next age group. From 40, rates rise exponentially between the two.
        when age_start >= 40 and death_rate * next_rate > 0 then 5 * sqrt(death_rate * next_rate)
        else 2.5 * (death_rate + next_rate)
    end as hazard,
    if(age_start = 0, 2.5 * death_rate, null) as newborn_hazard
from with_next_rates
