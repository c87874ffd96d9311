{{ split_ages(
    published('projections_in') ~ '(in_year)', 'method, scenario, year', published('adjustments_in') ~ '(in_year)'
) }}
