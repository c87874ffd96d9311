-- The age trees decide only how ages are spread among counties. So each county's total, and each age group's total
-- over all counties, must still be those of the blend, to which the trees' results are fitted.

with projected as (
    select * from {{ ref('age_structure_projections') }}
),

counties as (
    select
        scenario,
        year,
        county_fips as margin,
        sum(projected.population) as result,
        sum(blend.population) as expected
    from projected
    left join {{ ref('age_tree_margins') }} as blend using (scenario, year, county_fips, age_start)
    group by all
    -- The fit is iterative and may stop just short of the counties' totals, so half a person is allowed.
    having (abs(result - expected) < 0.5) is not true
),

ages as (
    select
        scenario,
        year,
        age_start::text as margin,
        sum(projected.population) as result,
        sum(blend.population) as expected
    from projected
    left join {{ ref('age_tree_margins') }} as blend using (scenario, year, county_fips, age_start)
    group by all
),

margins as (
    select * from counties
    union all
    select * from ages
)

select * from margins
where {{ differs('result', 'expected') }}
