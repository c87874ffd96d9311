select
    schedule.year,
    schedule.sex,
    schedule.age_start,
    schedule.rate
from {{ ref('death_schedule') }} as schedule
inner join {{ ref('timeline') }} as timeline using (launch_year)
where schedule.year between timeline.first_year and timeline.horizon_year
order by all
