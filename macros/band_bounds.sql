{# The people in bands of ages, with their bounds.

   `groups` has a row for each of `keys`, county and five-year group that the band touches: `people` in the band, the
   `fraction` of the group's ages that it takes, is_extrapolated, and the population, lower_80 and upper_80 of both
   the group and the county, under those prefixes. `members` has level, area and county_fips.

   A band errs with its county's total, and by its share of it. The share's error is built from the groups': they
   partly cancel, and wholly so as the band comes to hold everyone. docs/methods/intervals.md has the constants. #}
{% macro band_bounds(groups, members, keys) -%}
    {%- set between_groups, of_splitting, within_state, between_states = 0.2, 0.3, 0.5, 0.3 -%}
    {%- set sides = [('lower_80', 'below', '-'), ('upper_80', 'above', '+')] -%}
    with strays as (
        select
            *,
            {% for bound, side, sign in sides %}
                {{ width_of('county_' ~ bound, 'county_population') }} as {{ side }}_of_total,
                people * sqrt(
                    greatest({{ width_of('group_' ~ bound, 'group_population') }} ** 2 - {{ side }}_of_total ** 2, 0)
                    / greatest(1 - group_population / greatest(county_population, 1e-9), 1e-9)
                ) as {{ side }}_stray{{ ',' if not loop.last }}
            {% endfor %}
        from {{ groups }}
    ),

    by_county as (
        select
            {{ keys }},
            county_fips,
            sum(people) as population,
            any_value(county_population) as everyone,
            any_value(county_upper_80 - county_population) as above_all,
            greatest(1 - sum(group_population * fraction) / greatest(any_value(county_population), 1e-9), 0)
                / greatest(population * population, 1e-18) as dilution,
            {% for bound, side, sign in sides %}
                sum(case when group_population > 0 then people / group_population else fraction end * group_{{ bound }})
                    as {{ bound }},
                any_value({{ side }}_of_total) as {{ side }}_width,
                dilution * (
                    sum({{ side }}_stray ** 2 * (1 - {{ between_groups }} + {{ of_splitting }} * (1 / fraction - 1)))
                    + {{ between_groups }} * sum({{ side }}_stray) ** 2
                ) as {{ side }}_variance,
                (population + 1) * abs(exp({{ sign }}{{ side }}_width) - 1) as {{ side }},
                sqrt(greatest(
                    ((population + 1) * (exp({{ sign }}sqrt({{ side }}_width ** 2 + {{ side }}_variance)) - 1)) ** 2
                    - {{ side }} ** 2,
                    {%- if side == 'above' %}
                        -- A band reaches at least as high as any whole group within it.
                        greatest(max(case when fraction = 1 then group_upper_80 else 0 end) - population, 0) ** 2
                        - above ** 2,
                    {%- endif %}
                    0
                )) as {{ side }}_share,
            {% endfor %}
            bool_or(is_extrapolated) as is_extrapolated
        from strays
        group by {{ keys }}, county_fips
    ),

    by_state as (
        select
            {{ keys }},
            members.level,
            members.area,
            sum(population) as population,
            sum(everyone) as everyone,
            sum(above_all) as above_all,
            sum(above_all ** 2) as above_all_squares,
            {% for bound, side, sign in sides %}
                sum({{ bound }}) as {{ bound }},
                {% for part in (side, side ~ '_share') %}
                    sum({{ part }}) as {{ part }},
                    sum({{ part }} * {{ part }}) as {{ part }}_squares,
                {% endfor %}
            {% endfor %}
            bool_or(is_extrapolated) as is_extrapolated
        from by_county
        inner join {{ members }} as members using (county_fips)
        group by {{ keys }}, members.level, members.area, left(county_fips, 2)
    )

    select
        {{ keys }},
        level,
        area,
        sum(population) as population,
        {{ bounds_of_sum(
            'by_state.population',
            variance_of_sum('below') ~ ' + ' ~ variance_of_sum('below_share', within_state, between_states),
            variance_of_sum('above') ~ ' + ' ~ variance_of_sum('above_share', within_state, between_states),
            most='sum(everyone) + sqrt(' ~ variance_of_sum('above_all') ~ ')'
        ) }},
        bool_or(is_extrapolated) as is_interval_extrapolated
    from by_state
    group by {{ keys }}, level, area
{%- endmacro %}
