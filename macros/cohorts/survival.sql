{# Who lives, from death rates by five-year age group. docs/methods/components.md has the reasons. #}

{# Each row of `rates` (`keys`, age_start, death_rate) with the `hazard` of those who start five years at that age:
   a share exp(-hazard) of them survives. #}
{% macro with_hazards(rates, keys) -%}
    select
        *,
        case
            -- In a life table, those of 85+ who die within five years are as many as are aged 85-89.
            when age_start = 85 and next_rate > 0
                then -ln(1 - least(death_rate * (1 - exp(-5 * next_rate)) / next_rate, 0.99))
            -- A cohort spends half of the step in the next age group. From 40, rates rise exponentially between the two.
            when age_start >= 40 and death_rate * next_rate > 0 then 5 * sqrt(death_rate * next_rate)
            else 2.5 * (death_rate + next_rate)
        end as hazard
    from (
        -- The rate of 85+ is far above that of 85-89, which is taken to go on rising as it did from 75-79 to 80-84.
        select
            *,
            max(death_rate) filter (where age_start = 80) over all_ages as rate_at_80,
            rate_at_80 / nullif(max(death_rate) filter (where age_start = 75) over all_ages, 0) as rise,
            least(
                nullif(rate_at_80, 0) * if(rise < 1, 1, rise), max(death_rate) filter (where age_start = 85) over all_ages
            ) as rate_at_85_to_89,
            if(age_start >= 80, rate_at_85_to_89, lead(death_rate) over (all_ages order by age_start)) as next_rate
        from {{ rates }}
        window all_ages as (partition by {{ keys }})
    )
{%- endmacro %}


{# Those of a cohort of `people` who live five years, by a row of cohort_hazards. The `oldest` were 85+ already.
   `at` is the place to read, if the row has pyramids. #}
{% macro survivors(people, oldest, hazards, multiple, at='') -%}
    (
        ({{ people }} - {{ oldest }}) * exp(-{{ multiple }} * {{ hazards }}.hazard{{ at }})
        + {{ oldest }} * exp(-{{ multiple }} * {{ hazards }}.hazard_of_oldest{{ at }})
    )
{%- endmacro %}


{# Life expectancy at birth, if the 18 death rates of a row of `schedules_of` are multiplied by `multiple`. Each rate
   holds within its group, so the years lived there are its deaths divided by its rate. At 85+ that overstates them,
   since a growing group is a young one: it gives 7.5 years for 2019, where NCHS's life table has 6.7. #}
{% macro life_expectancy(schedule, multiple) -%}
    list_sum([
        exp(-5 * {{ multiple }} * {{ schedule }}.sums_below[age + 1])
        * if(age = 17, 0.89, 1 - exp(-5 * {{ multiple }} * {{ schedule }}.rates[age + 1]))
        / ({{ multiple }} * {{ schedule }}.rates[age + 1])
        for age in range(18)
    ])
{%- endmacro %}


{# Each row of `periods` (year, years, births, deaths) with its total fertility rate and life expectancy. Its
   expected_births are those that the standard birth rates would give its women, and its expected_deaths those that
   the schedule would give its people. The rates at every age are taken to differ from those in one proportion. #}
{% macro with_vital_rates(
    periods, birth_ratio='births / nullif(expected_births, 0)', death_ratio='deaths / nullif(expected_deaths, 0)'
) -%}
    select
        periods.* exclude (expected_births, expected_deaths, death_ratio),
        ({{ birth_ratio }}) * (select 5 * sum(rate) from {{ ref('standard_birth_rates') }}) as total_fertility_rate,
        {{ life_expectancy('schedules', 'death_ratio') }} as life_expectancy
    from (select *, nullif({{ death_ratio }}, 0) as death_ratio from {{ periods }}) as periods
    left join ({{ schedules_of(periods) }}) as schedules using (year, years)
{%- endmacro %}


{# For each year and years of `periods`, the list of its death `rates` by age, and of their sums below each age. #}
{% macro schedules_of(periods) -%}
    select
        year, years, list(rate order by age_start) as rates,
        [coalesce(list_sum(rates[:age]), 0) for age in range(18)] as sums_below
    from (
        select spans.year, spans.years, age_start, avg(rate) as rate
        from (select distinct year, years from {{ periods }}) as spans
        inner join {{ ref('main_death_rates') }} as schedule on schedule.year in (spans.year, spans.year - spans.years)
        group by all
    )
    group by year, years
{%- endmacro %}
