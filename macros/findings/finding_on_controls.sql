{# A whole finding on the controls that meet a condition. Its sentence is "file: names remark. remedy", such as
   "plan.csv: High, Low ends in 2040, and so does its projection. Add later years to the file."

   controls    a relation like control_notes, with one row for each scenario and place that has a control. It needs
               file_name, is_own_file, scenario and area, and any column that the arguments below use.
               is_own_file is true for a plain table
   check_name  the finding's name, as plain text
   severity    'warning' or 'info', as plain text

   The other arguments are SQL expressions on the columns of `controls`:

   condition   which controls the finding is on
   named_by    what the sentence calls a control, such as its scenario
   remark      what the sentence says of the control
   grouped_by  which of a file's controls share a sentence; by default, those with the same remark. If their remarks
               differ in their figures, the sentence has the remark of the first by `named_by`, and says so
   remedy      a sentence that follows the remark, or null. It must be the same throughout a group, as only one is kept
   from_year   the first year that the finding bears on, or null

   Returns a select with one row for each file and group, and the columns check_name, severity, detail (the sentence),
   is_in_own_file and concerns (each control's place and scenario). #}
{% macro finding_on_controls(
    controls, check_name, severity, condition, named_by, remark, grouped_by=none, remedy='null', from_year='null'
) -%}
    {#- The sentence names this many controls, and counts the rest. -#}
    {%- set most_named = 8 -%}
    select
        '{{ check_name }}' as check_name,
        '{{ severity }}' as severity,
        format(
            '{}: {}{} {}{}.',
            file_name,
            array_to_string(list_sort(list(distinct {{ named_by }}))[:{{ most_named }}], ', '),
            if(
                count(distinct {{ named_by }}) > {{ most_named }},
                format(' and {} more', count(distinct {{ named_by }}) - {{ most_named }}),
                ''
            ),
            arg_min({{ remark }}, {{ named_by }}),
            if(count(distinct {{ remark }}) > 1, format(' (the figures are those of {})', min({{ named_by }})), '')
        ) || coalesce(' ' || min({{ remedy }}), '') as detail,
        bool_or(is_own_file) as is_in_own_file,
        list({{ concern(area='area', scenario='scenario', from_year=from_year) }}) as concerns
    from {{ controls }}
    where {{ condition }}
    group by file_name, {{ grouped_by or remark }}
{%- endmacro %}
