{# A finding for each file and `remark`, naming the controls of control_notes that meet the `condition`. #}
{% macro about_controls(name, severity, label, condition, remark) -%}
    select
        '{{ name }}' as check_name,
        '{{ severity }}' as severity,
        format(
            '{}: {}{} {}.',
            file_name,
            array_to_string(list_sort(list(distinct {{ label }}))[:8], ', '),
            if(count(distinct {{ label }}) > 8, format(' and {} more', count(distinct {{ label }}) - 8), ''),
            {{ remark }}
        ) as detail
    from {{ ref('control_notes') }}
    where {{ condition }}
    group by file_name, {{ remark }}
{%- endmacro %}
