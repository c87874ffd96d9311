{# One row of marts.cautions, as a struct: what a finding concerns. By default that is the whole build. A finding lists
   these under `concerns`, beside its sentence. `area` is a county's or a state's code, or All, unless `level` is given. #}
{% macro concern(area="'All'", method='null', scenario='null', from_year='null', value='null', level=none) -%}
    struct_pack(
        method := ({{ method }})::text,
        scenario := ({{ scenario }})::text,
        level := {{ level or "case length(" ~ area ~ ") when 2 then 'state' when 5 then 'county' else 'nation' end" }},
        area := {{ area }},
        from_year := ({{ from_year }})::int,
        value := ({{ value }})::double
    )
{%- endmacro %}
