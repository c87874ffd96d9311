{# The statistics that score a backtest, as aggregates for a select list. The select's input must have `projected`,
   `actual`, `lower_80` and `upper_80`. Besides the count `n`, it returns these, in percent:

   ALPE      The algebraic (signed) percent error, projected / actual - 1. A positive one means too high.
   APE       The absolute percent error, which is the size of the ALPE. Both leave out rows whose actual is zero.
   SAPE      The symmetric APE, |projected - actual| / (projected + actual). It is zero where both are zero.
   coverage  The share of actual values that lie within their bounds, among the rows that have bounds. #}
{% macro error_measures() -%}
    {#- This keeps a bound that equals the actual value from missing it by a rounding error. -#}
    {%- set margin = 1e-9 -%}
    count(*) as n,
    100 * median(abs(projected / nullif(actual, 0) - 1)) as median_ape_pct,
    100 * avg(abs(projected / nullif(actual, 0) - 1)) as mean_ape_pct,
    100 * median(projected / nullif(actual, 0) - 1) as median_alpe_pct,
    100 * avg(projected / nullif(actual, 0) - 1) as mean_alpe_pct,
    100 * median(coalesce(abs(projected - actual) / nullif(projected + actual, 0), 0)) as median_sape_pct,
    100 * avg((actual between lower_80 - {{ margin }} and upper_80 + {{ margin }})::int) as coverage_80_pct
{%- endmacro %}
