-- Catches a state's or the whole build's assumed figure that, after narrower places take their own figures, leaves its
-- other counties something impossible, such as negative fertility. assumption_verdicts has the limits.
-- One row for each such scenario, assumption, wider place and year, with its `problem`.

-- `wider` has the wider place's figure and what the narrower places come to. `rest` describes the other counties.
select
    format(
        '{}: scenario "{}" has {} of {} for {} in {}, but narrower rows ({}) come to {}. That leaves {} for its other '
        || '{} ({:,.0f} people), which is not possible. Bring the figures closer, or remove the wider one.',
        wider.source_line, scenario, assumption, {{ figure_in_words('assumption', 'wider.figure') }},
        rest.place_name, year, wider.narrower_rows, {{ figure_in_words('assumption', 'wider.narrower_figure') }},
        -- A life expectancy is infinite if the narrower places take all of the wider place's deaths, or more.
        if(isinf(rest.figure), 'fewer than no deaths', {{ figure_in_words('assumption', 'rest.figure') }}),
        if(rest.county_count = 1, 'county', rest.county_count || ' counties'), rest.population
    ) as problem
from {{ ref('assumption_verdicts') }} as rest
inner join {{ ref('assumption_remainders') }} as wider using (scenario, assumption, area, year)
where rest.is_rest and rest.verdict = 'impossible'
