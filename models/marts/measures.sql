{{ config(meta={'is_large': true}) }}

-- A table sums its counties last. A view has its places from the start, so that a query works out only its own.
{% set members = '(' ~ members_of_places(published('counties'), published('areas')) ~ ')' %}
{% set is_view = is_on('compact') %}
{% set cells %}(
    {{ every_cell(is_view and (
        '(select cells.*, level, area from ' ~ stored('cells') ~ ' as cells inner join ' ~ members
        ~ ' using (county_fips))'
    )) }}
){% endset %}

with added as not materialized (
    select
        *,
        people * is_group_quarters::int as in_group_quarters
    from {{ published('adjustment_steps') }}
),

rated as (
    {{ at_published_rates(
        cells, 'method, scenario, year' ~ (', level, area' if is_view else ''), published('national_projections'),
        'added'
    ) }}
),

ages as (
    {{ with_bounds('rated', stored('widths'), 'county_age', part='age_start') }}
),

counties as (
    select
        * exclude (level, area),
        area as county_fips
    from {{ stored('published_totals') }}
    where level = 'county'
),

totals as (
    {{ with_bounds('counties', stored('widths')) }}
),

bounded as (
    {{ bounded_measures(
        'ages', 'totals', published('measure_counties'), not is_view and members, 'method, scenario, year'
    ) }}
)

select * from bounded
order by measure, level, area, method, scenario, year
