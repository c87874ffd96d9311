-- A measure, such as the labor force, is scaled to the user's count for a county. Where that count is of the launch
-- year, marts.measures must reproduce it, and the measure's interval must hold it.

with counts as (
    select
        measure,
        year,
        source_fips as area,
        counted
    from {{ ref('measure_counts') }}
    semi join {{ ref('timeline') }} using (launch_year)
    where year = launch_year
),

-- A county that has swallowed another is counted twice over.
simple as (
    select county_fips from {{ ref('county_successors') }}
    where source_fips in (select counts.area from counts)
    group by county_fips
    having list(source_fips) = [county_fips]
),

at_launch as (
    select * rename (value as population) from {{ ref('measures') }}
    where
        level = 'county'
        and scenario = 'uncontrolled'
        and year::text in {{ literals('timeline', 'launch_year::text') }}
        and area in (select simple.county_fips from simple)
)

select * from at_launch
inner join counts using (measure, year, area)
where (population > 0 and {{ differs('population', 'counted') }}) or {{ has_bad_bounds() }}
