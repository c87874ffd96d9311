{# Stacks the four marts of totals, so that every place can be read by `level` and `area`.
   Each argument is the mart of its name.

   Returns one row for each method, scenario, year, level and area, with every column of the four marts. A column that
   only some of them have, such as county_name, is null in the others' rows. #}
{% macro totals_of_every_level(county_projections, area_projections, state_projections, national_projections) -%}
    select 'county' as level, county_fips as area, * from {{ county_projections }}
    union all by name
    select 'area' as level, area_name as area, * from {{ area_projections }}
    union all by name
    select 'state' as level, state_fips as area, * from {{ state_projections }}
    union all by name
    select 'nation' as level, 'All' as area, * from {{ national_projections }}
{%- endmacro %}
