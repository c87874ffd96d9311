with spliced_rows as not materialized (
    select * from {{ ref('spliced_rows') }}
),

cells as (
    select * from {{ ref('cells') }}
),

on_todays_counties as (
    select
        spliced_rows.year,
        coalesce(shares.new_fips, spliced_rows.county_fips) as county_fips,
        spliced_rows.race,
        spliced_rows.sex,
        spliced_rows.age_start,
        spliced_rows.population * coalesce(shares.share, 1) as population
    from spliced_rows
    left join {{ ref('split_shares') }} as shares
        on
            spliced_rows.county_fips = shares.old_fips
            and spliced_rows.year between shares.from_year and shares.last_year
            and spliced_rows.race = shares.race
            and spliced_rows.sex = shares.sex
            and spliced_rows.age_start = shares.age_start
),

with_zeros as (
    select
        on_todays_counties.year,
        cells.cell_id,
        on_todays_counties.population
    from on_todays_counties
    inner join cells using (county_fips, race, sex, age_start)

    union all

    select
        years.year,
        cells.cell_id,
        0 as population
    from cells
    inner join {{ ref('history_years') }} as years on cells.state_fips = years.state_fips
)

select
    year,
    cell_id,
    sum(population) as population
from with_zeros
group by all
order by cell_id, year
