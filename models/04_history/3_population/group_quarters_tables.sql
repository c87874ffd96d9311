with given as (
    select
        *,
        row_number() over () as row_id
    from {{ ref('group_quarters_rows') }}
),

-- The last observed year up to the table's, so that nothing later shapes it.
reference_years as (
    select
        table_years.year,
        years.state_fips,
        coalesce(max(years.year) filter (where years.year <= table_years.year), min(years.year)) as reference_year
    from (select distinct given.year from given) as table_years
    cross join {{ ref('history_years') }} as years
    group by all
),

candidates as (
    select
        given.row_id,
        given.year,
        given.population,
        cells.cell_id,
        reference_years.reference_year
    from given
    inner join {{ ref('county_successors') }} as successors on given.county_fips = successors.source_fips
    inner join {{ ref('cells') }} as cells
        on
            successors.county_fips = cells.county_fips
            and given.sex = cells.sex
            and given.age_start = cells.age_start
            and given.race in ('All', cells.race)
    inner join reference_years on given.year = reference_years.year and cells.state_fips = reference_years.state_fips
),

-- A row with no race, or for a county since split, is spread like the residents of its age and sex.
spread as (
    select
        candidates.year,
        candidates.cell_id,
        history.population as residents,
        candidates.population * coalesce(
            history.population / nullif(sum(history.population) over one_row, 0), 1 / count(*) over one_row
        ) as population
    from {{ ref('history') }} as history
    inner join candidates on candidates.cell_id = history.cell_id and candidates.reference_year = history.year
    window one_row as (partition by candidates.row_id)
)

select
    year,
    cell_id,
    sum(population) as population,
    any_value(residents) as residents
from spread
group by all
