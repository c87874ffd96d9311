{# Ages `households` by one step, with deaths and births. Gives `cohorts`, with those `alive` at its end. #}
{% macro cohort_component_survive_and_give_birth() -%}
    survived as (
        select
            runs.*,
            rates.* exclude (launch_year),
            list_sum(population) as start,
            {{ sum_of_products('population', 'births_per_step') }} * fertility_multiple as births,
            {{ pyramid('population[age_sex] * exp(-hazards[age_sex] * mortality_multiple)') }} as survivors
        from (select run_id, year + 5 as year, county_race_id, population from households)
        inner join runs using (run_id)
        inner join rates using (launch_year, year, county_race_id)
    ),

    born as (
        select
            *,
            [births * shares_of_births[sex] * exp(-newborn_hazards[sex] * mortality_multiple) for sex in [1, 2]] as children
        from survived
    ),

    cohorts as (
        select *, {{ moved_up('survivors', 'children') }} as alive from born
    )
{%- endmacro %}
