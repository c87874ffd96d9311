-- Whether the blend projects each county and race by cohort-change differences (`ccd`) or by ratios (`ccr`).
-- Differences can drive a shrinking population to zero, and ratios make a growing one compound. So the macro takes
-- ratios for a population that declines, unless they run away. It compares the two paths' total household population,
-- from the launch year to the last projected year.
-- One row for each launch, county and race:
--
--   is_declining  The projection by differences ends below its launch population.
--   is_runaway    The projection by ratios peaks more than 10% above the peak of the projection by differences.
--   path          The choice: `ccr` if the population is declining and the ratios do not run away, and otherwise `ccd`.

{{ choose_blend_path(ref('hamilton_perry_steps')) }}
