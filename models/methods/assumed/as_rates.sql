{% set ensemble = 'launch_year int, last_year int, path text, cell_id int, launch_population double, ratio double, '
    ~ 'difference double' %}

with cells as (
    select
        rates.launch_year,
        rates.last_year,
        cell_id,
        rates.launch_population,
        rates.ratio,
        rates.difference,
        movers.county_id,
        movers.county_race_id,
        cells.state_race_id,
        movers.sex,
        movers.age_start,
        cells.share_of_births,
        movers.share_of_movers,
        movers.race_people,
        coalesce(movers.in_group_quarters, 0) as in_group_quarters,
        coalesce(fertility.rate, 0) as birth_rate,
        (movers.age_start = 0)::int * rates.launch_population * scales.births_per_child as births,
        -- The children whom the county's own births do not explain have moved there.
        rates.launch_population * (1 - scales.births_per_child / 1.006) as child_migrants
    from {{ if_needed('ens_rates', ensemble) }} as rates
    inner join {{ ref('mover_cells') }} as movers using (launch_year, cell_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('main_scales') }} as scales on movers.county_fips = scales.county_fips
    left join {{ ref('standard_birth_rates') }} as fertility
        on movers.sex = fertility.sex and movers.age_start = fertility.age_start
    where rates.path = 'own' and exists (from {{ ref('as_paths') }})
),

-- Births in the five years up to the launch, against those that the standard rates would give.
races as (
    select
        county_race_id,
        sum(births) as counted,
        5 * sum((launch_population + in_group_quarters) * birth_rate) as expected,
        {{ steadied('sum(counted) over state_race', 'sum(expected) over state_race') }} as of_state
    from cells
    group by county_race_id, state_race_id
    window state_race as (partition by state_race_id)
)

select
    paths.path,
    cells.* exclude (births, state_race_id),
    null::double as cwr,
    races.of_state * {{ steadied('races.counted / races.of_state', 'races.expected') }} as fertility
from cells
inner join races using (county_race_id)
cross join {{ ref('as_paths') }} as paths
