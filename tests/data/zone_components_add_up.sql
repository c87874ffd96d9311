-- In each commuting zone, births, deaths, net migration and the calibration's residual must lead from one period's
-- population to the next. Net migration is tallied as the method applies it, and is not a remainder. So this fails if
-- the method moves people whom it does not count, or loses people between two steps.

select * from {{ ref('zone_components') }}
where {{ differs('(start_population + births - deaths + net_migration + residual)', 'end_population') }}
