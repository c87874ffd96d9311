{# Each county's births, deaths, net migration and what calibration added. Gives `components`. #}
{% macro cc_sum_components() -%}
    components as (
        select
            run_id,
            year,
            min(cell_id) as cell_id,
            sum(births) as births,
            sum(start + births - alive) as deaths,
            sum(net_migration) as net_migration,
            sum(population * (factor - 1)) as residual
        from calibrated
        group by run_id, year, county_id
    )
{%- endmacro %}
