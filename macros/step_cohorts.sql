{# Steps households five years at a time, for every launch and path at once.

   `rates` has launch_year, last_year, path, cell_id, launch_population, ratio, difference and cwr.
   A cohort becomes ratio * cohort + difference, so a CCR path has no difference and a CCD path a
   ratio of one. Children are the cwr times the women aged `mothers` at the end of the step. Nothing falls
   below zero.

   With `hazards`, a relation like cohort_hazards, the cohort is first cut to its `survivors`, so the ratio and the
   difference are migration alone. `rates` then has sex, age_start and the county's death_multiple, unless `multiples`
   has one for each path, year and county_id.

   In a call block, the body is a query on `stepped` that adjusts each step before the next. It may read
   `aged` and `households`, the step before, and returns its `tallies` as more columns. #}
{% macro step_cohorts(rates, mothers=(15, 49), hazards=none, multiples=none, tallies=[]) -%}
    {%- set multiple = 'multiples.multiple' if multiples else '(rates.death_multiple ** hazards.local_weight)' -%}
    with recursive households as (
        select launch_year, path, launch_year as year, cell_id, launch_population as population
            {%- for name in tallies %}, 0::double as {{ name }}{% endfor %}
        from {{ rates }}

        union all

        (
            with cohorts as (
                {{ move_up('households', 'launch_year, path') }}
            ),

            aged as (
                select
                    cohorts.* exclude (population, oldest),
                    {{ survivors('cohorts.population', 'cohorts.oldest', 'hazards', multiple) if hazards else 'cohorts.population' }}
                        as survivors,
                    greatest(rates.ratio * survivors + rates.difference, 0) as population
                from cohorts
                inner join {{ rates }} as rates using (launch_year, path, cell_id)
                {% if hazards %}inner join {{ hazards }} as hazards using (launch_year, year, sex, age_start){% endif %}
                {% if multiples %}inner join {{ multiples }} as multiples using (path, year, county_id){% endif %}
                where cohorts.year <= rates.last_year
            ),

            women as (
                select aged.launch_year, aged.path, aged.year, cells.county_race_id, sum(aged.population) as women
                from aged
                inner join {{ ref('cells') }} as cells on aged.cell_id = cells.cell_id
                where cells.sex = 'Female' and cells.age_start between {{ mothers[0] }} and {{ mothers[1] }}
                group by all
            ),

            born as (
                select
                    women.launch_year,
                    women.path,
                    women.year,
                    cells.cell_id,
                    women.women * rates.cwr * cells.share_of_births as population
                from women
                inner join {{ ref('cells') }} as cells using (county_race_id)
                inner join {{ rates }} as rates using (launch_year, path, cell_id)
                where cells.age_start = 0 and rates.cwr is not null
            ),

            stepped as (
                select * exclude (survivors) from aged
                union all
                select * from born
            )

            {% if caller %}select * from ({{ caller() }}){% else %}select * from stepped{% endif %}
        )
    )

    select * from households
{%- endmacro %}
