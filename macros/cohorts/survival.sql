{# Turns yearly death rates by five-year age group into survivors and life expectancy.
   docs/methods/components.md describes the method. #}


{# Works out the hazard of each cohort over five years. A share exp(-hazard) of the cohort survives.

   `rates` is a relation with age_start and a yearly death_rate, for all 18 age groups of each population.
   `keys` lists the columns that identify a population, such as 'launch_year, year, sex'.

   Returns a select of every row and column of `rates`, with the `hazard` of the people who START a step at that age.
   The working columns rate_at_80, rise, rate_at_85_to_89 and next_rate come along too. #}
{% macro with_hazards(rates, keys) -%}
    {#- From this age, death rates rise exponentially from one age group to the next. -#}
    {%- set first_age_of_exponential_rise = 40 -%}
    {#- The share of the oldest group that dies in a step stays below 1, where its hazard would be infinite. -#}
    {%- set most_share_dying = 0.99 -%}

    -- `next_rate` is the death rate of the age group that a cohort moves into.
    -- From age 80 that is the rate at 85-89, which the data lack. The rate at 85+ is far above it. So rates are taken
    -- to go on rising as they did from 75-79 to 80-84, but not to fall, and not to pass the rate at 85+.
    -- If either of those two rates is zero, `least` skips the null and takes the rate at 85+.
    with rates_with_next_rate as (
        select
            *,
            max(death_rate) filter (where age_start = 80) over all_ages as rate_at_80,
            rate_at_80 / nullif(max(death_rate) filter (where age_start = 75) over all_ages, 0) as rise,
            least(
                nullif(rate_at_80, 0) * if(rise < 1, 1, rise),
                max(death_rate) filter (where age_start = 85) over all_ages
            ) as rate_at_85_to_89,
            if(age_start >= 80, rate_at_85_to_89, lead(death_rate) over (all_ages order by age_start)) as next_rate
        from {{ rates }}
        window all_ages as (partition by {{ keys }})
    )

    select
        *,
        case
            -- In a life table, as many people aged 85+ die within five years as are aged 85-89.
            -- So the share that dies is the share of the group that is aged 85-89.
            -- That is the yearly entrants for each member, which equal death_rate, times the years each lives at 85-89.
            when age_start = 85 and next_rate > 0
                then -ln(1 - least(death_rate * (1 - exp(-5 * next_rate)) / next_rate, {{ most_share_dying }}))
            -- A cohort spends half of the step in the next age group. So its hazard is five years at the mean of the
            -- two rates: the geometric mean where rates rise exponentially, and the plain mean otherwise.
            when age_start >= {{ first_age_of_exponential_rise }} and death_rate * next_rate > 0
                then 5 * sqrt(death_rate * next_rate)
            else 2.5 * (death_rate + next_rate)
        end as hazard
    from rates_with_next_rate
{%- endmacro %}


{# Returns an expression for how many people of a cohort survive five years: people * exp(-multiple * hazard).

   `people`    An expression for the cohort's size at the start.
   `oldest`    An expression for the part of `people` that was already 85 or over, which has a hazard of its own.
   `hazards`   The alias of a row with `hazard` and `hazard_of_oldest`, as in the model cohort_hazards.
   `multiple`  An expression for the county's death rates as a multiple of the nation's.
   `at`        A subscript, such as '[age_sex]', if the two hazards are pyramids and not numbers. #}
{% macro survivors(people, oldest, hazards, multiple, at='') -%}
    (
        ({{ people }} - {{ oldest }}) * exp(-{{ multiple }} * {{ hazards }}.hazard{{ at }})
        + {{ oldest }} * exp(-{{ multiple }} * {{ hazards }}.hazard_of_oldest{{ at }})
    )
{%- endmacro %}


{# Returns an expression for life expectancy at birth, from a life table of the 18 age groups.
   `schedule` is the alias of a row from schedules_of. `multiple` is an expression that scales all its death rates.

   Life expectancy is the sum of the years lived in each age group. A death rate is constant within its group, so:
   years lived = the share of newborns who reach the group * the share of those who die in it / its death rate.
   In the expression, `age` numbers the age groups from 0, for ages 0-4, to 17, for 85+. #}
{% macro life_expectancy(schedule, multiple) -%}
    {#- Everyone who reaches the last group, 85+, dies in it. But 1 / its death rate overstates the years lived there,
        because a growing group is a young one. For 2019 it gives 7.5 years, where the life table of the National Center
        for Health Statistics has 6.7. This factor is the ratio of the two. -#}
    {%- set oldest_group_correction = 0.89 -%}
    list_sum([
        exp(-5 * {{ multiple }} * {{ schedule }}.sums_below[age + 1])
        * if(age = 17, {{ oldest_group_correction }}, 1 - exp(-5 * {{ multiple }} * {{ schedule }}.rates[age + 1]))
        / ({{ multiple }} * {{ schedule }}.rates[age + 1])
        for age in range(18)
    ])
{%- endmacro %}


{# Estimates a place's total fertility rate and life expectancy from its total births and deaths. The place's rates are
   taken to differ from the nation's in the same proportion at every age.

   `periods`      A relation with a row for each place and period. The period ends in `year` and is `years` long.
                  It has expected_births, which the standard birth rates would give the place's women, and
                  expected_deaths, which the death schedule would give its people.
   `birth_ratio`  An expression for that proportion in births. The default needs the column `births`.
   `death_ratio`  An expression for that proportion in deaths. The default needs the column `deaths`.

   Returns a select of every row and column of `periods`, less expected_births and expected_deaths, with
   total_fertility_rate and life_expectancy added. It has no `with`, so it can follow the caller's own CTEs. #}
{% macro with_vital_rates(
    periods, birth_ratio='births / nullif(expected_births, 0)', death_ratio='deaths / nullif(expected_deaths, 0)'
) -%}
    select
        periods.* exclude (expected_births, expected_deaths, death_ratio),
        -- A woman spends five years at each age group's yearly birth rate.
        ({{ birth_ratio }}) * (select 5 * sum(rate) from {{ ref('standard_birth_rates') }}) as total_fertility_rate,
        {{ life_expectancy('schedules', 'death_ratio') }} as life_expectancy
    from (
        -- A place with no deaths has no life expectancy.
        select
            *,
            nullif({{ death_ratio }}, 0) as death_ratio
        from {{ periods }}
    ) as periods
    left join ({{ schedules_of(periods) }}) as schedules using (year, years)
{%- endmacro %}


{# Gives each period the nation's death rates, for both sexes together, in the form that life_expectancy reads.
   `periods` is a relation with `year`, in which a period ends, and `years`, its length.

   Returns one row for each distinct year and years, with two lists of the 18 ages. `rates` has the yearly death rates,
   and `sums_below` has the sum of the rates of all younger age groups, which is 0 for ages 0-4. #}
{% macro schedules_of(periods) -%}
    with distinct_periods as (
        select distinct
            year,
            years
        from {{ periods }}
    ),

    -- A period's death rate is the mean of the rates at its start and at its end.
    period_death_rates as (
        select
            distinct_periods.year,
            distinct_periods.years,
            schedule.age_start,
            avg(schedule.rate) as rate
        from distinct_periods
        inner join {{ ref('main_death_rates') }} as schedule
            on schedule.year in (distinct_periods.year, distinct_periods.year - distinct_periods.years)
        group by all
    )

    select
        year,
        years,
        list(rate order by age_start) as rates,
        [coalesce(list_sum(rates[:age]), 0) for age in range(18)] as sums_below
    from period_death_rates
    group by year, years
{%- endmacro %}
