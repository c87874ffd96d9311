with periods as (
    select
        *,
        (rate + lag(rate, 5) over by_year) / 2 as death_rate,
        (local_weight + lag(local_weight, 5) over by_year) / 2 as mean_weight
    from {{ ref('death_schedule') }}
    where sex != 'All'
    window by_year as (partition by launch_year, sex, age_start order by year)
    qualify death_rate is not null
),

hazards as (
    {{ with_hazards('periods', 'launch_year, year, sex') }}
)

select
    launch_year,
    year,
    sex,
    age_start,
    mean_weight as local_weight,
    coalesce(lag(hazards.hazard) over (partition by launch_year, year, sex order by age_start), 2.5 * death_rate)
        as hazard,  -- those born in the five years are at risk for half of them
    if(age_start = 85, hazards.hazard, 0) as hazard_of_oldest
from hazards
