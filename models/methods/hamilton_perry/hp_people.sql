{{ step_cohorts(ref('hp_rates')) }}
