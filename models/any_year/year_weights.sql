{{ weigh_years(published('national_projections'), 'method, scenario') }}
