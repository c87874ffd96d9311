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
        100 * (totals.population / nullif(first(totals.population) over since_launch, 0) - 1) as growth_since_launch_pct,
        totals.median_age,
        totals.aged_under_20 / nullif(totals.population, 0) as share_under_20,
        totals.aged_65_plus / nullif(totals.population, 0) as share_65_plus,
        100 * totals.aged_under_20 / nullif(totals.aged_20_to_64, 0) as youth_dependency_ratio,
        100 * totals.aged_65_plus / nullif(totals.aged_20_to_64, 0) as old_age_dependency_ratio,
        100 * (totals.aged_under_20 + totals.aged_65_plus) / nullif(totals.aged_20_to_64, 0) as total_dependency_ratio,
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
