-- The headline figures of every place, from which the summary marts are made: people, ages and households.
-- One row for each published method, scenario, year and place (level and area).
-- lower_80 and upper_80 hold only a method's own low and high projections, and are otherwise null. The marts add the
-- intervals of people. The bounds of households are complete here.
-- aged_under_20 and aged_65_plus are people, not shares. The columns of households are null where a county of the place
-- has no count of households.

-- In county_totals, under_5, under_10 and so on to under_85 are the people younger than that age.
with counties as not materialized (
    select * from {{ ref('county_totals') }}
),

-- States, areas and the nation.
group_sums as (
    select
        counties.method,
        counties.scenario,
        counties.year,
        members.level,
        members.area,
        {% for age in range(5, 90, 5) %}
            sum(counties.under_{{ age }}) as under_{{ age }},
        {% endfor %}
        sum(counties.population) as population,
        sum(counties.lower_80) as lower_80,
        sum(counties.upper_80) as upper_80
    from counties
    inner join {{ ref('county_groups') }} as members on counties.county_fips = members.county_fips
    group by all
),

place_sums as (
    select
        'county' as level,
        * rename (county_fips as area)
    from counties
    union all by name
    select * from group_sums
),

with_age_summaries as (
    select
        method,
        scenario,
        year,
        level,
        area,
        population,
        lower_80,
        upper_80,
        -- The macro finds the age group that holds the middle person, and interpolates within that group.
        -- It reads the under_ columns and `population`, and is null for an empty place.
        {{ median_age() }} as median_age,
        under_20 as aged_under_20,
        -- The limit keeps a rounding error from giving a negative figure.
        greatest(population - under_65, 0) as aged_65_plus
    from place_sums
),

-- The method growth_share projects only totals, so it is not in county_totals, and its other figures are null.
growth_share_totals as (
    select
        'growth_share' as method,
        scenario,
        year,
        places.level,
        places.area,
        sum(population) as population
    from {{ ref_or_empty('growth_share_projection') }}
    inner join {{ ref('places') }} as places using (county_fips)
    group by all
),

totals as (
    select * from with_age_summaries
    union all by name
    select * from growth_share_totals
),

published_methods as (
    select method from {{ ref('method_plan') }}
    where is_published
)

select
    method,
    scenario,
    year,
    level,
    area,
    totals.population,
    totals.lower_80,
    totals.upper_80,
    totals.median_age,
    totals.aged_under_20,
    totals.aged_65_plus,
    households.households,
    households.households_lower_80,
    households.households_upper_80,
    households.people_per_household
from totals
semi join published_methods using (method)
left join {{ ref_or_empty('place_households') }} as households using (method, scenario, year, level, area)
order by area, method, scenario, year
