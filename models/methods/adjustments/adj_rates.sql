-- The whole history's, so that people who move have the same children wherever they go.
with families as (
    select
        cells.race,
        coalesce(
            sum(launch_cells.in_households) filter (where cells.age_start = 0) / nullif(
                sum(launch_cells.in_households)
                filter (where cells.sex = 'Female' and cells.age_start between 20 and 39), 0
            ), 0
        ) as cwr
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
)

select
    runs.launch_year,
    runs.last_year,
    runs.path,
    cells.cell_id,
    0::double as launch_population,
    if(cells.sex = 'Female', rates.female_survival, rates.male_survival) as ratio,
    0::double as difference,
    case when age_start = 0 then families.cwr end as cwr
from {{ ref('cells') }} as cells
inner join {{ ref('adjusted_counties') }} using (county_fips)
inner join {{ ref('adj_runs') }} as runs using (scenario)
inner join {{ ref('mover_rates') }} as rates using (age_start)
inner join families using (race)
