{# The table macros for any year and any ages, in the schema `home`. `countycast export` renders this file too, so it
   uses nothing of dbt's. Keep to SQL that DuckDB 1.1 has, and name no database: the file may be renamed. #}
{% macro create_age_macros(home, patterns) -%}
    create or replace macro {{ home }}.single_ages(in_year) as table
    with spans as (
        select
            method,
            scenario,
            min(year) as launch_year,
            max(year) filter (where year <= in_year) as earlier,
            min(year) filter (where year >= in_year) as later
        from marts.national_projections
        group by method, scenario
        having earlier is not null and later is not null
    ),

    five_year_groups as (
        select
            cells.method,
            cells.scenario,
            cells.county_fips,
            cells.race,
            cells.sex,
            cells.age_start,
            any_value(spans.launch_year) = in_year as is_launch,
            sum(cells.population * (1 - abs(cells.year - in_year) / greatest(spans.later - spans.earlier, 1))) as people
        from marts.projections as cells
        inner join spans on cells.method = spans.method and cells.scenario = spans.scenario
        where cells.year between in_year - 4 and in_year + 4 and cells.year between spans.earlier and spans.later
        group by cells.method, cells.scenario, cells.county_fips, cells.race, cells.sex, cells.age_start
    ),

    -- A monotone cubic through the cumulative counts: its slope between two groups is their harmonic mean.
    neighbours as (
        select
            *,
            lag(people, 1, people) over by_age as younger,
            lead(people, 1, people) over by_age as older
        from five_year_groups
        window by_age as (partition by method, scenario, county_fips, race, sex order by age_start)
    ),

    ages as (
        select
            *,
            unnest(range(age_start, least(age_start + 5, 86)))::int as age,
            coalesce(2 * younger / nullif(younger + people, 0), 1) as slope_in,
            coalesce(2 * older / nullif(older + people, 0), 1) as slope_out
        from neighbours
    )

    select
        ages.method,
        ages.scenario,
        in_year::int as year,
        ages.county_fips,
        ages.race,
        ages.sex,
        ages.age,
        ages.people * case when ages.age = 85 then 1 else coalesce(
            own.share,
            usual.share,
            -- What each fifth gets of the cubic's three Hermite terms.
            (
                [13, 31, 37, 31, 13][ages.age % 5 + 1]
                + [16, 2, -6, -8, -4][ages.age % 5 + 1] * ages.slope_in
                + [-4, -8, -6, 2, 16][ages.age % 5 + 1] * ages.slope_out
            ) / 125
        ) end as population
    from ages
    left join (select *, true as is_launch from {{ patterns }} where sex != 'All' and year = in_year) as own
        using (county_fips, race, sex, age, is_launch)
    left join (select * from {{ patterns }} where sex = 'All') as usual using (county_fips, age);

    create or replace macro {{ home }}.age_band(in_year, first_age, last_age) as table
    select method, scenario, year, county_fips, race, sex, sum(population) as population
    from {{ home }}.single_ages(case
        when first_age between 0 and least(last_age, 85) then in_year
        else error('age_band: first_age is from 0 to 85, and at most last_age. 85 stands for 85 and over.')
    end)
    where age between first_age and last_age
    group by method, scenario, year, county_fips, race, sex;
{%- endmacro %}
