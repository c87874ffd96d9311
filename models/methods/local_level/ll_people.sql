{{ step_cohorts(ref('ll_rates')) }}
