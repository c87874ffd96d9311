-- Catches an assumed gain or loss of migrants that no place of that size could have in a year.
-- assumption_verdicts has the limits. Impossible rates are refused earlier, by the reader of the files.
-- One row for each such figure, with its `problem`.

select
    format(
        '{}: {} of {} is not possible for {}, which has {:,.0f} people. Check the figure''s unit and its place.{}',
        source_line, assumption, {{ figure_in_words('assumption', 'figure') }}, place_name, population,
        -- The user may have given the nation's figure to a build of only some states.
        if(
            area = 'All' and place_name != 'the United States',
            ' A row with no state or county is for the whole build, so it cannot hold a wider place''s figure.', ''
        )
    ) as problem
from {{ ref('assumption_verdicts') }}
-- A row with is_rest is not a stated figure, but a remainder, which the rule impossible_remainder checks.
where verdict = 'impossible' and not is_rest
