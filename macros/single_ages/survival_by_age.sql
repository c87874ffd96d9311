{# The share of people who live from one age to the next, which is all that is known of a county's ages without data.

   `death_rates` is a relation with age_start and `rate`, the deaths a year for each person of both sexes in one year.
   If it is empty, as in a warehouse of an early release, everyone survives.

   Returns one row for each `age` under 85. `survival_ratio` is the share of those one year younger who reach that age,
   and `survivors` is the share of those aged 0 who do. Both are 1 at age 0. #}
{% macro survival_by_age(death_rates) -%}
    with ratios as (
        select
            ages.age::int as age,
            exp(-coalesce(death_rates.rate, 0)) as survival_ratio
        from range(85) as ages (age)
        -- Age 0 has no younger age, and so matches no group.
        left join {{ death_rates }} as death_rates
            on ages.age - 1 between death_rates.age_start and death_rates.age_start + 4
    )

    select
        age,
        survival_ratio,
        product(survival_ratio) over (order by age) as survivors
    from ratios
{%- endmacro %}
