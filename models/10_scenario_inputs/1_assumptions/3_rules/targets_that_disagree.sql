-- Narrower rows set every county of a wider place, and do not come to the wider place's figure.

-- Rates are combined with the launch's weights. The weights shift in time, which matters where the rates differ.
{% set share_of_spread_allowed = 0.1 %}

with places as (
    select distinct
        area,
        place_name
    from {{ ref('assumption_places') }}
)

select
    format(
        '{}: scenario "{}" {} {} of {} for {} in {}, but narrower rows ({}) set all of its counties, and come to {}. '
        || 'Make them agree, or remove the wider figure.',
        source_line, scenario, if(basis = 'stated', 'has', 'implies'), assumption, {{ figure_in_words('assumption', 'figure') }},
        places.place_name, year, narrower_rows, {{ figure_in_words('assumption', 'narrower_figure') }}
    ) as problem
from {{ ref('assumption_remainders') }}
inner join places using (area)
where
    rest_counties is null
    and abs(narrower_figure - figure) > {{ target_tolerance('assumption', 'figure', 'population') }}
    + if(assumption like '%migration', 0, {{ share_of_spread_allowed }} * narrower_spread)
-- A stated figure and the one that it implies disagree together, and the stated one is plainer.
qualify row_number() over (partition by scenario, area order by basis != 'stated', year, assumption) = 1
