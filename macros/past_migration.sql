{# Averages of observed migration, which both the checks of assumptions and their projection use. `past_moves` is that
   model. #}

{# Each county's `usual_net` and `usual_international` migration: the averages of its last ten observed years. #}
{% macro usual_migration(past_moves) -%}
    select
        county_fips,
        avg(net_migration) as usual_net,
        coalesce(avg(international_migration), 0) as usual_international
    from {{ past_moves }}
    where is_recent
    group by county_fips
{%- endmacro %}


{# Each county's average `people` a year, for each `measure`, `first_year` and `last_year` in `targets`. #}
{% macro migration_averages(past_moves, targets) -%}
    select spans.*, past.county_fips, avg(past.people) as people
    from (unpivot {{ past_moves }} on columns('_migration$') into name measure value people) as past
    inner join (select distinct measure, first_year, last_year from {{ targets }}) as spans
        on past.measure = spans.measure and past.year between spans.first_year and spans.last_year
    group by all
{%- endmacro %}
