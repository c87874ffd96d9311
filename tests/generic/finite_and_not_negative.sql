{% test finite_and_not_negative(model, column_name) %}
    select {{ column_name }} from {{ model }}
    where {{ column_name }} is null or not isfinite({{ column_name }}) or {{ column_name }} < 0
{% endtest %}
