with races as (
    select
        households.basis_id,
        households.year,
        cells.county_id,
        cells.county_race_id,
        sum(households.population) as observed
    from {{ ref('household_population') }} as households
    semi join {{ ref('ensemble_launches') }} using (basis_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

restated as (
    select
        races.*,
        seams.county_factor,
        {{ restated('races.observed', 'seams.race_factor') }} as population
    from races
    left join {{ ref_or_empty('break_county_factors') }} as seams using (basis_id, year, county_race_id)
)

select
    *,
    coalesce(population / nullif(sum(population) over (partition by basis_id, year, county_id), 0), 0) as share
from restated
