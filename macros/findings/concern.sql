{# One thing that a finding concerns. A finding lists these in its column `concerns`, and each becomes a row of
   marts.cautions, so that users can filter findings by place, method and scenario without searching the sentences.
   With no arguments, the concern is the whole build.

   Each argument is a SQL expression, so a literal needs its own quotes: method="'blend'".

   area       the code of a county or a state, or 'All' for the whole build; or an area's name, if `level` is given
   method     the method, or null for all methods
   scenario   the scenario, or null for all scenarios
   from_year  the first year that the finding bears on, or null
   value      the figure behind the finding, or null. docs/checks.md says what it is for each check_name
   level      the kind of place. By default it follows from `area`: a state's code has two digits, and a county's five.
              Any other code gives 'nation', which stands for the whole build

   Returns an expression: a struct with those six fields. #}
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
