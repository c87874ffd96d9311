with launches as (
    select launch_year from {{ ref('method_launches') }}
    where method = 'cohort_component'
),

years as (
    select distinct
        launch_year,
        year,
        first_year,
        is_projected,
        unnest([state_fips, 'All']) as state_fips
    from {{ ref('vital_years') }}
    semi join launches using (launch_year)
    where event = 'deaths'
),

deaths as (
    select * from {{ ref('death_counts') }}
    inner join years using (year, first_year, is_projected, state_fips)
),

pooled as (
    select
        launch_year,
        state_fips,
        race,
        sex,
        age_start,
        sum(deaths) / nullif(sum(population), 0) as death_rate
    from deaths
    group by all
),

rates as (
    select
        pooled.launch_year,
        state_cells.*,
        arg_min(pooled.death_rate, 2 * (pooled.state_fips = 'All')::int + (pooled.race = 'All')::int) as death_rate
    from {{ ref('state_cells') }} as state_cells
    inner join pooled
        on
            pooled.state_fips in ('All', state_cells.state_fips)
            and pooled.race in ('All', state_cells.race)
            and state_cells.sex = pooled.sex
            and state_cells.age_start = pooled.age_start
    group by all
),

hazards as (
    {{ with_hazards('rates', 'launch_year, state_fips, race, sex') }}
)

select
    launch_year,
    state_cell_id,
    hazard,
    if(age_start = 0, 2.5 * death_rate, null) as newborn_hazard
from hazards
