{# Restates an older source's people as a newer one would count them. Both macros add five people, so that an empty
   cell has a factor too, and a step from 1 to 4 is not taken for a quadrupling. #}

{% macro seam_factor(by_old, by_new) -%}
    (({{ by_new }}) + 5) / (({{ by_old }}) + 5)
{%- endmacro %}


{# A null `factor` means that no seam lies between. The rounding leaves an empty cell empty, and not at 1e-15. #}
{% macro restated(people, factor) -%}
    if({{ factor }} is null, {{ people }}, greatest(round(({{ people }} + 5) * {{ factor }} - 5, 9), 0))
{%- endmacro %}


{# Restating and sharing out leave fractions. Less than half a person is nobody, and a ratio to nobody is zero. #}
{% macro ratio_to(people, base) -%}
    case when {{ base }} >= 0.5 then {{ people }} / {{ base }} else 0 end
{%- endmacro %}


{# A model of core/splicing, which a build of one file of history skips. #}
{% macro if_spliced(name) -%}
    {{ if_needed(name, {
        'seam_cells': 'seam_year int, cell_id int, by_old double, by_new double',
        'seam_steps': 'seam_year int, state_fips text, race text, by_old double, by_new double, treatment text',
        'seam_age_factors': 'basis_id int, cell_id int, first_year int, last_year int, factor double',
        'seam_cohort_factors': 'basis_id int, year int, to_year int, cell_id int, factor double',
        'seam_factors': 'basis_id int, year int, county_id int, county_race_id int, county_factor double, '
            ~ 'race_factor double, children_factor double, women_factor double'
    }[name]) }}
{%- endmacro %}
