{# What the summary marts share, for the areas of one `level`. #}
{% macro area_summaries(level) -%}
    with totals as not materialized (
        select *, area as county_fips from {{ stored('published_totals') if level == 'county' else ref('published_totals') }}
        where level = '{{ level }}'
    ),

    bounded as (
        {% if level == 'county' %}
            {{ with_bounds('totals', stored('widths')) }}
        {% else %}
            select
                totals.* replace (
                    coalesce(totals.lower_80, intervals.lower_80) as lower_80,
                    coalesce(totals.upper_80, intervals.upper_80) as upper_80
                ),
                intervals.is_extrapolated
            from totals
            left join {{ ref('group_intervals') }} as intervals using (method, scenario, year, level, area)
        {% endif %}
    ),

    at_launch as (
        select method, scenario, area, min(year) as launch_year, arg_min(population, year) as launch_population
        from totals
        group by method, scenario, area
    )

    select
        bounded.* exclude (level, county_fips, is_extrapolated, aged_under_20, aged_65_plus),
        is_extrapolated as is_interval_extrapolated,
        {{ summaries('bounded', 'launch_population', 'launch_year') }}
    from bounded
    inner join at_launch using (method, scenario, area)
{%- endmacro %}


{# The four summary marts as one, by level and area. `read` is ref, or published in a stored macro. #}
{% macro every_level(read) -%}
    {% for level, mart, area in [
        ('county', 'county', 'county_fips'), ('area', 'area', 'area_name'), ('state', 'state', 'state_fips'),
        ('nation', 'national', "'All'")
    ] %}
        select '{{ level }}' as level, {{ area }} as area, * from {{ read(mart ~ '_projections') }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
{%- endmacro %}
