{{ kept_if_compact() }}

with cells as not materialized (
    select * from {{ ref('cells') }}
),

on_todays_counties as (
    {{ on_todays_counties(ref('spliced_rows'), 'year') }}
),

-- Rows that lack the history's races match no cell below, and come from estimated_races instead.
given as (
    select * from on_todays_counties
    union all by name
    select
        estimated.year,
        cells.county_fips,
        cells.race,
        cells.sex,
        cells.age_start,
        estimated.population
    from {{ ref_or_empty('estimated_races') }} as estimated
    inner join cells using (cell_id)
),

-- A list of the 18 ages makes the sum and the join much smaller than a row for each would.
by_age as (
    select
        year,
        county_fips,
        race,
        sex,
        [
            {% for age in range(0, 90, 5) %}
                sum(if(age_start = {{ age }}, population, 0)){{ ',' if not loop.last }}
            {% endfor %}
        ] as people
    from given
    group by all
),

every_cell as (
    select
        years.year,
        cells.cell_id + unnest(range(18))::int as cell_id,
        unnest(list_resize(coalesce(by_age.people, []), 18, 0)) as population
    from cells
    inner join {{ ref('history_years') }} as years using (state_fips)
    left join by_age using (year, county_fips, race, sex)
    where cells.age_start = 0
)

select * from every_cell
order by cell_id, year
