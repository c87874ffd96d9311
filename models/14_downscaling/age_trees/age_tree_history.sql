with waves as (
    select launch_year - unnest([0, 10, 20, 30, 40]) as year
    from {{ ref('method_launches') }}
    where method = 'age_trees'
),

complete_waves as (
    select * from waves
    semi join {{ ref('history_years') }} as years on waves.year = years.year and years.is_in_every_state
),

broad_cells as (
    select
        cells.cell_id,
        cells.county_fips,
        ages.age_start
    from {{ ref('cells') }} as cells
    inner join {{ ref('broad_age_groups') }} as ages on cells.age_start between ages.age_start and ages.age_end
),

observed as (
    select
        history.year,
        broad_cells.county_fips,
        broad_cells.age_start,
        sum(history.population) as population
    from {{ ref('history') }} as history
    semi join complete_waves on history.year = complete_waves.year
    inner join broad_cells on history.cell_id = broad_cells.cell_id
    group by all
),

seams as (
    select
        break_cells.break_year,
        broad_cells.county_fips,
        broad_cells.age_start,
        {{ break_factor('sum(break_cells.by_old_source)', 'sum(break_cells.by_new_source)') }} as factor
    from {{ ref_or_empty('break_cells') }} as break_cells
    inner join broad_cells on break_cells.cell_id = broad_cells.cell_id
    where break_cells.break_year <= (select max(waves.year) from waves)
    group by all
)

select
    observed.year,
    observed.county_fips,
    observed.age_start,
    {{ restated('observed.population', 'product(seams.factor)') }} as population
from observed
left join seams
    on
        observed.county_fips = seams.county_fips
        and observed.age_start = seams.age_start
        and observed.year < seams.break_year
group by observed.year, observed.county_fips, observed.age_start, observed.population
