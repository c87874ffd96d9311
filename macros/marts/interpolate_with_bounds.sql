{# Gives a mart's figure, with its 80% bounds, in any year.

       figure = the straight line between the published years on either side + the correction for what-ifs

   The correction makes a what-if's people count in full from their own year, which a straight line does not.
   It takes no figure below zero.
   The bounds are not interpolated. Their widths are, and the bounds are then set around the corrected figure.

   - `published_rows` is a relation with method, scenario, year, the `keys`, the `figure`, any `other_figures` and
     `label`, and the figure's lower_80, upper_80 and is_interval_extrapolated.
   - `corrections` is a relation with method, scenario, the `keys`, the `figure` and any `other_figures`, such as the
     stored macro marts.corrections_in. Its rows may be finer than the `keys`, and are summed.
   - `keys` names the columns that tell the rows of one year apart, such as 'county_fips, race'.
   - `in_year` is the year wanted, as SQL.
   - `figure` names the column that has the bounds.
   - `other_figures` lists more columns to interpolate and correct, without bounds.
   - `label` names a column to carry along, such as age_group.

   Returns one row for each method, scenario and `keys`, with year, the label, the figures, lower_80, upper_80 and
   is_extrapolated. Stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro interpolate_with_bounds(
    published_rows, corrections, keys, in_year, figure='population', other_figures=[], label=none
) -%}
    {%- set figures = [figure] + other_figures -%}
    with weighted_rows as (
        {{ rows_around_year(published_rows, in_year) }}
    ),

    interpolated as (
        select
            method,
            scenario,
            {{ keys }},
            {% if label %}
                any_value({{ label }}) as {{ label }},
            {% endif %}
            {% for name in figures %}
                sum(weight * weighted_rows.{{ name }}) as {{ name }},
            {% endfor %}
            -- The widths of the interval below and above the figure.
            sum(weight * {{ width_of('weighted_rows.lower_80', 'weighted_rows.' ~ figure) }}) as below,
            sum(weight * {{ width_of('weighted_rows.upper_80', 'weighted_rows.' ~ figure) }}) as above,
            -- A null flag marks a method whose bounds are its own low and high projections, or that has none. Such
            -- bounds are interpolated directly.
            sum(case when is_interval_extrapolated is null then weight * weighted_rows.lower_80 end) as lower_80,
            sum(case when is_interval_extrapolated is null then weight * weighted_rows.upper_80 end) as upper_80,
            bool_or(is_interval_extrapolated) as is_extrapolated
        from weighted_rows
        group by method, scenario, {{ keys }}
    ),

    summed_corrections as (
        select
            method,
            scenario,
            {{ keys }},
            {% for name in figures %}
                sum({{ name }}) as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        from {{ corrections }}
        group by method, scenario, {{ keys }}
    ),

    -- A negative correction takes a figure no lower than zero.
    corrected as (
        select
            interpolated.* replace (
                {% for name in figures %}
                    interpolated.{{ name }}
                    + greatest(coalesce(summed_corrections.{{ name }}, 0), -interpolated.{{ name }})
                        as {{ name }}{{ ',' if not loop.last }}
                {% endfor %}
            )
        from interpolated
        left join summed_corrections using (method, scenario, {{ keys }})
    )

    select
        method,
        scenario,
        {{ in_year }}::int as year,
        {{ keys }},
        {% if label %}
            {{ label }},
        {% endif %}
        {{ figures | join(', ') }},
        -- lower_80 and upper_80: the method's own low and high projections if it has them, or else from the widths.
        {{ interval_bounds('corrected.' ~ figure, 'corrected') }},
        is_extrapolated
    from corrected
{%- endmacro %}
