-- Commuting zones must sum to the nation under the cohort-component method's average scenario.
-- A county that was in no zone, or in two, would make the totals differ.

with zones as (
    select
        year,
        sum(population) as population
    from {{ ref('zone_projections') }}
    where fertility = 'average' and mortality = 'average' and migration = 'average'
    group by all
),

nation as (
    select * from {{ ref('national_projections') }}
    where method = 'cohort_component'
)

select *
from zones
full join nation using (year)
where {{ differs('zones.population', 'nation.population') }}
