with observed as (
    select
        households.basis_id,
        households.year,
        cells.county_race_id,
        cells.state_race_id,
        sum(households.population) filter (where cells.age_start = 0) as children,
        sum(households.population) filter (where cells.age_start > 0) as women
    from {{ ref('household_population') }} as households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    where cells.age_start = 0 or (cells.sex = 'Female' and cells.age_start between 15 and 49)
    group by all
)

select
    observed.* replace (
        {{ restated('observed.children', 'seams.children_factor') }} as children,
        {{ restated('observed.women', 'seams.women_factor') }} as women
    )
from observed
left join {{ ref_or_empty('break_county_factors') }} as seams using (basis_id, year, county_race_id)
