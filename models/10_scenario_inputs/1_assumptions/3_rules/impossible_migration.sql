-- A gain or a loss that no place of this size could have in a year. assumption_verdicts has the limits.

select
    format(
        '{}: {} of {} is not possible for {}, which has {:,.0f} people. Check the figure''s unit and its place.{}',
        source_line, assumption, {{ figure_in_words('assumption', 'figure') }}, place_name, population,
        if(
            area = 'All' and place_name != 'the United States',
            ' A row with no state or county is for the whole build, so it cannot hold a wider place''s figure.', ''
        )
    ) as problem
from {{ ref('assumption_verdicts') }}
where verdict = 'impossible' and not is_rest
