{{ four_trends(ref('ens_past_totals'), 'county_id', 'population') }}
