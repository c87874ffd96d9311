{# Averages of observed migration, which both the checks of assumptions and their projection use. `observed_county_migration` is that
   model. #}

{# Each county's `usual_net` and `usual_international` migration: the averages of its last ten observed years. #}
{% macro usual_migration(observed_county_migration) -%}
    select
        county_fips,
        avg(net_migration) as usual_net,
        coalesce(avg(international_migration), 0) as usual_international
    from {{ observed_county_migration }}
    where is_recent
    group by county_fips
{%- endmacro %}


{# Each county's average `people` a year, for each `assumption`, `first_year` and `last_year` in `targets`. #}
{% macro migration_averages(observed_county_migration, targets) -%}
    select spans.*, past.county_fips, avg(past.people) as people
    from (unpivot {{ observed_county_migration }} on columns('_migration$') into name assumption value people) as past
    inner join (select distinct assumption, first_year, last_year from {{ targets }}) as spans
        on past.assumption = spans.assumption and past.year between spans.first_year and spans.last_year
    group by all
{%- endmacro %}
