{{ four_trends(ref('ensemble_past_totals'), 'county_id', 'population') }}
