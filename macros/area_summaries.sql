{# What the summary marts share, for the areas of one `level`. #}
{% macro area_summaries(level) -%}
    select
        totals.method,
        totals.scenario,
        totals.year,
        totals.area,
        totals.population,
        {% if level == 'county' %}
            {{ interval_bounds('totals.population', 'intervals') }},
        {% else %}
            coalesce(totals.lower_80, intervals.lower_80) as lower_80,
            coalesce(totals.upper_80, intervals.upper_80) as upper_80,
        {% endif %}
        intervals.is_extrapolated as is_interval_extrapolated,
        {{ measures('totals', 'first(totals.population) over since_launch') }},
        totals.median_age,
        totals.households,
        totals.households_lower_80,
        totals.households_upper_80,
        totals.people_per_household
    from {{ stored('published_totals') if level == 'county' else ref('published_totals') }} as totals
    {% if level == 'county' %}
        left join {{ stored('published_widths') }} as intervals
            on totals.method = intervals.method and totals.year = intervals.year and totals.area = intervals.county_fips
    {% else %}
        left join {{ ref('group_intervals') }} as intervals using (method, scenario, year, level, area)
    {% endif %}
    where totals.level = '{{ level }}'
    window since_launch as (partition by totals.method, totals.scenario, totals.area order by totals.year)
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
