with projected as (
    select * from {{ ref('age_structure_projections') }}
),

counties as (
    select
        scenario,
        year,
        county_fips as margin,
        sum(share) as result,
        1 as expected
    from projected
    group by all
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
