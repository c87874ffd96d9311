{# A year's people are the published years on either side, each by its weight, plus what corrections_in says that
   such a line misses of a what-if. Every macro under models/any_year rests on that.

   They are kept in the warehouse, so keep to SQL that DuckDB 1.1 has: `case`, not `if`, and no lambdas. #}

{# The years of `relation` that make up in_year, for each of `keys` that reaches it, and their weights. #}
{% macro weigh_years(relation, keys) -%}
    select {{ keys }}, year, {{ weight_of('year', 'in_year', 'earlier', 'later') }} as weight
    from (
        select
            *,
            max(case when year <= in_year then year end) over (partition by {{ keys }}) as earlier,
            min(case when year >= in_year then year end) over (partition by {{ keys }}) as later
        from (select distinct {{ keys }}, year from {{ relation }})
    )
    where year between earlier and later and {{ always_checked(is_whole_number('in_year', 'The year')) }}
{%- endmacro %}


{# The rows of a mart that make up in_year, with their `weight`. The range of years lets DuckDB skip the others. #}
{% macro weighted(mart) -%}
    (select * from {{ published(mart) }} where year between in_year - 4 and in_year + 4)
    inner join {{ published('year_weights') }}(in_year) using (method, scenario, year)
{%- endmacro %}


{# A mart's `figure` in in_year, by method, scenario and `keys`.

   `others` are more figures, as (name, its value in the mart, its value in corrections_in). `labels` come along.
   With `bounds`, the prefix of the figure's lower_80 and upper_80, their widths lie on the line too. #}
{% macro people_in(mart, keys, figure='population', others=[], labels=[], bounds=none) -%}
    {%- set figures = [(figure, figure, figure)] + others -%}
    with line as (
        select
            method,
            scenario,
            {{ keys }},
            {% for label in labels %}
                any_value({{ label }}) as {{ label }},
            {% endfor %}
            {% if bounds is not none %}
                {% for bound, side in [('lower_80', 'below'), ('upper_80', 'above')] %}
                    sum(weight * {{ width_of('given.' ~ bounds ~ bound, 'given.' ~ figure) }}) as {{ side }},
                    -- A method's own low and high paths have no flag.
                    sum(case when given.is_interval_extrapolated is null then weight * given.{{ bounds ~ bound }} end)
                        as {{ bound }},
                {% endfor %}
                bool_or(is_interval_extrapolated) as is_extrapolated,
            {% endif %}
            {% for name, value, _ in figures %}
                sum(weight * {{ value }}) as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        from (select * from {{ weighted(mart) }}) as given
        group by method, scenario, {{ keys }}
    ),

    corrections as (
        select
            method,
            scenario,
            {{ keys }},
            {% for name, _, value in figures %}
                sum({{ value }}) as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        from {{ published('corrections_in') }}(in_year)
        group by method, scenario, {{ keys }}
    ),

    corrected as (
        select
            line.* replace (
                {% for name, _, _ in figures %}
                    line.{{ name }} + greatest(coalesce(corrections.{{ name }}, 0), -line.{{ name }})
                        as {{ name }}{{ ',' if not loop.last }}
                {% endfor %}
            )
        from line
        left join corrections using (method, scenario, {{ keys }})
    )

    select
        method,
        scenario,
        in_year::int as year,
        {{ ([keys] + labels + figures | map('first') | list) | join(', ') }}
        {%- if bounds is not none -%}
            , {{ interval_bounds('corrected.' ~ figure, 'corrected') }}, is_extrapolated
        {%- endif %}
    from corrected
{%- endmacro %}


{# The rows of `parts`, from people_in, with no upper bound above their county's. #}
{% macro within_county(parts) -%}
    select
        parts.* exclude (is_extrapolated) replace ({{ at_most('parts.upper_80', 'whole.upper_80') }} as upper_80),
        parts.is_extrapolated as is_interval_extrapolated
    from {{ parts }} as parts
    inner join ({{ people_in('county_projections', 'county_fips', bounds='') }}) as whole using (method, scenario, county_fips)
{%- endmacro %}


{# The people of in_year in each band, from lists of their first and last ages, with bounds, for each place of
   `members`. #}
{% macro bands_in(first_ages, last_ages, members) -%}
    with bands as (
        select
            unnest({{ first_ages }}) as band_start,
            unnest({{ last_ages }}) as band_end
    ),

    band_ages as (
        select distinct
            *,
            unnest(generate_series(band_start::int, least(band_end, 85)::int)) as age
        from bands
        where {{ is_band('band_start', 'band_end') }}
    ),

    parts as (
        select
            method,
            scenario,
            band_start,
            band_end,
            county_fips,
            age // 5 * 5 as age_start,
            sum(population) as people,
            -- A mask of the group's ages is quicker to count than distinct values.
            case when age_start = 85 then 1 else bit_count(bit_or(1 << (age % 5))) / 5 end as fraction
        from {{ published('ages_between') }}(in_year, list_min({{ first_ages }}), least(list_max({{ last_ages }}), 85))
        inner join band_ages using (age)
        group by method, scenario, band_start, band_end, county_fips, age_start
    ),

    totals as (
        {{ people_in('county_projections', 'county_fips', bounds='') }}
    ),

    in_bands as (
        select
            parts.*,
            {% for name in ['population', 'lower_80', 'upper_80'] %}
                ages.{{ name }} as group_{{ name }},
                totals.{{ name }} as county_{{ name }},
            {% endfor %}
            totals.is_extrapolated
        from parts
        inner join {{ published('county_age_projections_in') }}(in_year) as ages
            using (method, scenario, county_fips, age_start)
        inner join totals using (method, scenario, county_fips)
        where ages.age_start between list_min({{ first_ages }}) - 4 and list_max({{ last_ages }})
    ),

    bounded as (
        {{ band_bounds('in_bands', members, 'method, scenario, band_start, band_end') }}
    )

    select
        method,
        scenario,
        in_year::int as year,
        level,
        area,
        band_start as first_age,
        band_end as last_age,
        population,
        lower_80,
        upper_80,
        is_extrapolated as is_interval_extrapolated
    from bounded
{%- endmacro %}


{# The yearly averages of the periods of `mart` that lie wholly within each span, from first_years to last_years. #}
{% macro average_flows(mart, keys) -%}
    select
        {{ keys }},
        span_start,
        span_end,
        min(year - years) as first_year,
        max(year) as last_year,
        {% for name in ['births', 'deaths', 'net_migration'] %}
            sum({{ name }}_a_year * years) / sum(years) as {{ name }}_a_year,
        {% endfor %}
        max(net_migration_a_year) as most_net_migration_a_year
    from {{ published(mart) }}
    inner join (select unnest(first_years) as span_start, unnest(last_years) as span_end) as spans
        on year - years >= span_start and year <= span_end
    where births_a_year + deaths_a_year + net_migration_a_year is not null
        and {{ always_checked(are_pairs('first_years', 'last_years')) }}
    group by {{ keys }}, span_start, span_end
{%- endmacro %}
