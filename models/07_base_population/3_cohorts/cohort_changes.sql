with households as not materialized (
    select * from {{ ref('restated_household_population') }}
),

five_year_factors as (
    select * from {{ ref_or_empty('break_cohort_factors') }}
    where to_year = year + 5
),

-- Each cohort is counted as the source of five years later would have counted it.
restated as not materialized (
    select
        basis_id,
        year,
        cell_id,
        {{ restated('households.population', 'five_year_factors.factor') }} as population
    from households
    left join five_year_factors using (basis_id, year, cell_id)
),

cohorts as (
    {{ move_up('restated', 'basis_id') }}
)

-- A difference is in people, so an older source's is scaled to the latest source's share of that race.
select
    basis_id,
    year,
    cell_id,
    cohorts.population * coalesce(seams.race_factor / seams.county_factor, 1) as earlier,
    households.population * coalesce(seams.race_factor / seams.county_factor, 1) as later,
    cohorts.oldest * coalesce(seams.race_factor / seams.county_factor, 1) as oldest,
    {{ ratio_to('later', 'earlier') }} as ccr,
    later - earlier as ccd
from cohorts
inner join households using (basis_id, year, cell_id)
inner join {{ ref('cells') }} using (cell_id)
left join {{ ref_or_empty('break_county_factors') }} as seams using (basis_id, year, county_race_id)
