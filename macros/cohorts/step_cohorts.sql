{# Steps households five years at a time, for every launch and path at once. It gives their `population` as pyramids.

   `rates` has launch_year, last_year, path, county_race_id, cwr, and the pyramids ratio and difference.
   A cohort becomes ratio * cohort + difference, so a CCR path has no difference and a CCD path a
   ratio of one. Children are the cwr times the women aged `mothers` at the end of the step. Nothing falls
   below zero.

   With `hazards`, a relation like cohort_hazards, the cohort is first cut to its `survivors`, so the ratio and the
   difference are migration alone. `rates` then has the county's death_multiple, unless `multiples` has one for each
   path, year and county_id.

   In a call block, the body is a query that adjusts each step before the next, and returns its `tallies` as more
   columns. It reads `stepped`, which also has the people `before` the step and their `survivors`. #}
{% macro step_cohorts(rates, mothers=(15, 49), hazards=none, multiples=none, tallies=[]) -%}
    {%- set multiple = 'multiples.multiple' if multiples else '(death_multiple ** hazards.local_weight[age_sex])' -%}
    with recursive {% if hazards %}
        hazards as materialized (
            select
                launch_year, year
                {%- for name in ['hazard', 'hazard_of_oldest', 'local_weight'] %},
                    {{ as_pyramid(name, '(sex, age_start)') }} as {{ name }}
                {%- endfor %}
            from {{ hazards }}
            group by all
        ),
    {% endif %}

    households as (
        select launch_year, path, launch_year as year, county_race_id, launch.in_households as population
            {%- for name in tallies %}, 0::double as {{ name }}{% endfor %}
        from {{ rates }} as rates
        inner join {{ ref('launch_pyramids') }} as launch using (launch_year, county_race_id)

        union all

        (
            with moved as (
                select
                    rates.*,
                    races.county_id,
                    races.shares_of_births,
                    households.year + 5 as year,
                    population as before,
                    {{ moved_up('population') }} as cohorts
                from households
                inner join {{ rates }} as rates using (launch_year, path, county_race_id)
                inner join {{ ref('county_races') }} as races using (county_race_id)
                where households.year + 5 <= last_year
            ),

            survived as (
                {% if hazards %}
                    select
                        moved.*,
                        {{ pyramid(survivors(
                            'cohorts[age_sex]', 'if(' ~ age_at() ~ ' = 85, before[age_sex], 0)', 'hazards', multiple, '[age_sex]'
                        )) }} as survivors
                    from moved
                    inner join hazards using (launch_year, year)
                    {% if multiples %}inner join {{ multiples }} as multiples using (path, year, county_id){% endif %}
                {% else %}
                    select *, cohorts as survivors from moved
                {% endif %}
            ),

            aged as (
                select *, {{ pyramid('greatest(ratio[age_sex] * survivors[age_sex] + difference[age_sex], 0)') }} as older
                from survived
            ),

            born as (
                select
                    *,
                    list_sum({{ ages_of('older', mothers[0], mothers[1]) }}) * cwr as births,
                    [births * shares_of_births[1], births * shares_of_births[2]] as children
                from aged
            ),

            stepped as (
                select
                    launch_year, path, year, county_id, county_race_id, before, survivors,
                    {{ with_children('older', 'children') }} as population
                from born
            )

            select launch_year, path, year, county_race_id, {{ (['population'] + tallies) | join(', ') }}
            from {{ '(' ~ caller() ~ ')' if caller else 'stepped' }}
        )
    )

    select * from households
{%- endmacro %}
