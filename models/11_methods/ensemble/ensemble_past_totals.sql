select
    basis_id,
    year,
    county_id,
    {{ restated('sum(observed)', 'any_value(county_factor)') }} as population
from {{ ref('ensemble_past_races') }}
group by basis_id, year, county_id
