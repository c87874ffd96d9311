-- The two sides of the child-woman ratio in the past: children under five, and women aged 15 to 49. Both are of the
-- household population, and both are restated, so that a break in series is not mistaken for a change in fertility.
-- One row for each basis_id, observed year, county and race.

-- Only children and women pass the `where`, so everyone in the sums who is not a child is a woman.
with observed as (
    select
        people.basis_id,
        people.year,
        cells.county_race_id,
        cells.state_race_id,
        sum(people.population) filter (where cells.age_start = 0) as children,
        sum(people.population) filter (where cells.age_start > 0) as women
    from {{ ref('household_population') }} as people
    inner join {{ ref('cells') }} as cells on people.cell_id = cells.cell_id
    where cells.age_start = 0 or (cells.sex = 'Female' and cells.age_start between 15 and 49)
    group by all
)

-- The macro restated gives (count + 5) * factor - 5, and at least zero. Each factor is the jump of that same sum at all
-- later breaks. A year with no later break has no factor, and is unchanged.
select
    observed.basis_id,
    observed.year,
    observed.county_race_id,
    observed.state_race_id,
    {{ restated('observed.children', 'factors.children_factor') }} as children,
    {{ restated('observed.women', 'factors.women_factor') }} as women
from observed
left join {{ ref_or_empty('break_county_factors') }} as factors using (basis_id, year, county_race_id)
