select * from {{ ref('zone_components') }}
where {{ differs('(start_population + births - deaths + net_migration + residual)', 'end_population') }}
