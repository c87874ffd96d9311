{# The people in bands of ages, or a measure of them, with bounds.

   `groups` has a row for each of `keys`, county and five-year group that is touched:
   - `people`, what is counted in it; the `fraction` of its ages that count, and the `rate` at which they do;
   - `base`, what the rate applies to, and `whole`, the same at all ages, or null if these rows hold all ages;
   - is_extrapolated, and the population, lower_80 and upper_80 of both the group and the county, under those prefixes;
   - the widths `below_whole` and `above_whole`, or null for the county's, and `rate_width`, the rates' own.
   A plain band needs only the first two and the prefixed ones, without `has_rates`. `members` is as in sum_counties.

   A band errs with its county's total, and by its share of it. The share's error is built from the groups': they
   partly cancel, and wholly so as all ages come to count alike. docs/methods/intervals.md has the constants. #}
{% macro band_bounds(groups, members, keys, has_rates=false) -%}
    {%- set between_groups, of_splitting, shares_together = 0.2, 0.3, (0.5, 0.3) -%}
    {%- set sides = [('lower_80', 'below', '-'), ('upper_80', 'above', '+')] -%}
    with strays as (
        select
            *,
            {% if not has_rates %}
                1 as rate, group_population as base, county_population as whole, null as below_whole,
                null as above_whole, 0 as rate_width,
            {% endif %}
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
            {{ 'level, area,' if not members }}
            county_fips,
            sum(people) as population,
            sum(base * fraction * rate) as even,
            -- What one person of the band counts for.
            coalesce(sum(base * fraction * rate * rate) / nullif(even, 0), max(rate)) as unit,
            unit * coalesce(any_value(whole), sum(base)) as everyone,
            greatest(1 - even / greatest(everyone, 1e-18), 0) / greatest(population * population, 1e-36) as dilution,
            any_value(rate_width) as own_width,
            {% for bound, side, sign in sides %}
                sum(case when group_population > 0 then people / group_population else fraction * rate end * group_{{ bound }})
                    as {{ bound }},
                any_value(coalesce({{ side }}_whole, {{ side }}_of_total)) as {{ side }}_width,
                dilution * (
                    sum({{ side }}_stray ** 2 * (1 - {{ between_groups }} + {{ of_splitting }} * (1 / fraction - 1)))
                    + {{ between_groups }} * sum({{ side }}_stray) ** 2
                ) as {{ side }}_variance,
                {% if side == 'above' %}
                    -- A band reaches at least as high as any whole group within it.
                    greatest(max(case when fraction = 1 and base = group_population then rate * group_upper_80 end) - population, 0)
                        as least_above,
                {% endif %}
            {% endfor %}
            bool_or(is_extrapolated) as is_extrapolated
        from strays
        group by {{ keys }}, {{ 'level, area,' if not members }} county_fips
    ),

    -- Each further error is what it adds to the distance so far.
    distances as (
        select
            *,
            {% for bound, side, sign in sides %}
                {% for name, variance in [
                    ('', 0), ('_with_share', side ~ '_variance'), ('_with_own', side ~ '_variance + own_width ** 2')
                ] %}
                    (population + unit) * abs(exp({{ sign }}sqrt({{ side }}_width ** 2 + {{ variance }})) - 1) as {{ side }}{{ name }},
                {% endfor %}
                sqrt(greatest(greatest({{ side }}_with_share{{ ', least_above' if side == 'above' }}) ** 2 - {{ side }} ** 2, 0))
                    as {{ side }}_share,
                sqrt(greatest({{ side }}_with_own ** 2 - {{ side }}_with_share ** 2, 0)) as {{ side }}_own,
            {% endfor %}
            (everyone + unit) * (exp({{ in_quadrature('above_width', 'own_width') }}) - 1) as above_all
        from by_county
    )

    select * from ({{ sum_counties(
        'distances', members, keys, 'population',
        errors=[('below', 'above'), ('below_share', 'above_share') + shares_together] + [('below_own', 'above_own')] * has_rates,
        ceiling=['everyone', 'above_all']
    ) }})
{%- endmacro %}
