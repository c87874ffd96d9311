{# Multiplies the main projection's people by the rates of each measure, reading only tables that are in the warehouse.
   It adds each cell's group quarters, and leaves the rest to at_rates. Views and stored macros keep this SQL, so it
   must run on DuckDB 1.1.

     cells  The people: method, scenario, year, county_fips, race, sex, age_start, population, lower_80, upper_80.
            Pass a subquery and not a CTE. The cells are read twice, so DuckDB would hold a CTE of them all in memory.
     keys   As text, the columns of `cells` that tell one projection and year from another.
     years  A relation whose column `year` has every year of `cells`.
     added  A relation of the people whom what-ifs add in those years: the labels of `cells`, their single `age`, their
            number (`people`), and how many of those are `in_group_quarters` and `in_institutions_or_barracks`.

   Returns the rows of at_rates: one for each of `keys`, measure, county and five-year age group that has a rate.
   `people` is the measure (the people or households * their rates), before any count has scaled it. #}
{% macro at_published_rates(cells, keys, years, added) -%}
    {#- Group quarters stay as they were at the launch, except for the people whom a what-if puts in them.
        A cell with no row in either table has nobody in group quarters. -#}
    {%- set cells_with_group_quarters %}(
        select
            cells.*,
            coalesce(at_launch.population, 0) + coalesce(added.people, 0) as in_group_quarters,
            coalesce(at_launch.in_institutions_or_barracks, 0) + coalesce(added.in_institutions_or_barracks, 0)
                as in_institutions_or_barracks
        from {{ cells }} as cells
        left join (select * from {{ published('group_quarters') }} where population > 0) as at_launch
            using (county_fips, race, sex, age_start)
        left join (
            select
                method, scenario, year, county_fips, race, sex, age_start,
                sum(in_group_quarters) as people,
                sum(in_institutions_or_barracks) as in_institutions_or_barracks
            from {{ added }}
            where in_group_quarters != 0 or in_institutions_or_barracks != 0
            group by method, scenario, year, county_fips, race, sex, age_start
        ) as added using (method, scenario, year, county_fips, race, sex, age_start)
    ){% endset %}
    {{ at_rates(
        cells=cells_with_group_quarters,
        keys=keys,
        years=years,
        rates=published('measure_rates'),
        counties=published('measure_counties'),
        headship=published('household_rates'),
        patterns=published('age_patterns'),
        profiles=published('age_profiles'),
        is_projected=true,
        known=added
    ) }}
{%- endmacro %}
