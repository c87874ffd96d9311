-- The household population on the six paths of the method local_level: cohort-change differences (`ccd`) and ratios
-- (`ccr`), each with middle, lowered (`_low`) and raised (`_high`) rates. local_level_choices picks three of the six.
-- One row for each launch_year, path, year and county_race_id, from the launch year on. `population` is a pyramid.
--
-- The macro starts from the launch year's household population, and steps five years at a time. In each step, a cohort
-- moves up one age group and changes by its ratio or its difference, but never falls below zero. The children aged 0-4
-- are then the child-woman ratio times the women aged 15-49.

{{ step_cohorts(ref('local_level_rates')) }}
