with totals as (
    select
        households.basis_id,
        households.year,
        cells.county_id,
        sum(households.population) as population
    from {{ ref('household_history') }} as households
    semi join {{ ref('ens_launches') }} using (basis_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

seams as (
    select
        basis_id,
        year,
        county_id,
        any_value(county_factor) as factor
    from {{ ref('seam_factors') }}
    group by all
)

select totals.* replace ({{ restated('totals.population', 'seams.factor') }} as population)
from totals
left join seams using (basis_id, year, county_id)
