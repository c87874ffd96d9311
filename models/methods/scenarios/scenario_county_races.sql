with fertility as (
    select {{ as_pyramid('coalesce(rates.rate, 0)::double', 'cell_id') }} as birth_rates
    from {{ ref('cells') }} as cells
    left join {{ ref('standard_birth_rates') }} as rates using (sex, age_start)
    where cells.county_race_id = 1
)

select
    method,
    scenario,
    year,
    county_race_id,
    {{ sum_of_products('population', 'fertility.birth_rates') }} as expected_births,
    list_sum(columns('^(population|lower_80|upper_80)$'))
from {{ ref('scenario_pyramids') }}
semi join {{ ref('detailed_methods') }} using (method)
cross join fertility
