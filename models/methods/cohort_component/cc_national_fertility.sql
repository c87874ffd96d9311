with in_period as (
    select
        launches.launch_year,
        rates.*
    from {{ ref('cc_launches') }} as launches
    inner join {{ ref('birth_rates') }} as rates on launches.launch_year >= rates.year
    -- The ten years before the launch or, failing those, the latest year before them.
    qualify rates.year >= least(launches.launch_year - 10, max(rates.year) over (partition by launches.launch_year))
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
