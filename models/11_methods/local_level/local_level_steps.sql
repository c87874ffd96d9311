{{ step_cohorts(ref('local_level_rates')) }}
