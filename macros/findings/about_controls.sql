{# A finding for each file and `remark`, naming the controls of control_notes that meet the `condition`.
   Remarks that are `alike` but for their figures share the first one's sentence. `remedy` is SQL for a sentence that
   follows the remark. #}
{% macro about_controls(name, severity, label, condition, remark, alike=none, from_year='null', remedy='null') -%}
    select
        '{{ name }}' as check_name,
        '{{ severity }}' as severity,
        format(
            '{}: {}{} {}{}.',
            file_name,
            array_to_string(list_sort(list(distinct {{ label }}))[:8], ', '),
            if(count(distinct {{ label }}) > 8, format(' and {} more', count(distinct {{ label }}) - 8), ''),
            arg_min({{ remark }}, {{ label }}),
            if(count(distinct {{ remark }}) > 1, format(' (the figures are those of {})', min({{ label }})), '')
        ) || coalesce(' ' || min({{ remedy }}), '') as detail,
        bool_or(is_own_file) as is_in_own_file,
        list({{ concern('area', scenario='scenario', from_year=from_year) }}) as concerns
    from {{ ref('control_notes') }}
    where {{ condition }}
    group by file_name, {{ alike or remark }}
{%- endmacro %}
