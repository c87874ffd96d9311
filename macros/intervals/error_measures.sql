{# The error measures of a group of rows with `projected`, `actual`, `lower_80` and `upper_80`. #}
{% macro error_measures() -%}
    count(*) as n,
    100 * median(abs(projected / nullif(actual, 0) - 1)) as median_ape_pct,
    100 * avg(abs(projected / nullif(actual, 0) - 1)) as mean_ape_pct,
    100 * median(projected / nullif(actual, 0) - 1) as median_alpe_pct,
    100 * avg(projected / nullif(actual, 0) - 1) as mean_alpe_pct,
    100 * median(coalesce(abs(projected - actual) / nullif(projected + actual, 0), 0)) as median_sape_pct,
    -- The margin keeps a bound that equals the actual from missing it by a rounding error.
    100 * avg((actual between lower_80 - 1e-9 and upper_80 + 1e-9)::int) as coverage_80_pct
{%- endmacro %}
