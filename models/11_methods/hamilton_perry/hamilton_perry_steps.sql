{{ step_cohorts(ref('hamilton_perry_rates')) }}
