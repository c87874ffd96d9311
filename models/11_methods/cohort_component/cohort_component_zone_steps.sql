with households as (
    select
        steps.run_id,
        steps.year,
        zones.zone_race_id,
        zones.commuting_zone,
        sum(columns('^(births|deaths|net_migration|residual)$')),
        {{ sum_pyramids('steps.population') }} as population
    from {{ ref('cohort_component_steps') }} as steps
    semi join {{ ref('cohort_component_runs') }} as runs on steps.run_id = runs.run_id and runs.is_main
    inner join {{ ref('cohort_component_county_races') }} as zones using (county_race_id)
    group by all
),

group_quarters as (
    select
        zones.zone_race_id,
        {{ sum_pyramids('held.in_group_quarters') }} as held
    from {{ ref('launch_pyramids') }} as held
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cohort_component_county_races') }} as zones using (county_race_id)
    group by all
)

select households.* replace ({{ pyramid('population[age_sex] + held[age_sex]') }} as population)
from households
inner join group_quarters using (zone_race_id)
