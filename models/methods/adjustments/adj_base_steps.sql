with bases as not materialized (
    select * from {{ ref('adj_bases') }}
),

-- Only where people leave is there a gap to close.
leaving as (
    select bases.* from bases
    inner join {{ ref('cells') }} as cells using (cell_id)
    semi join {{ ref('adjustments') }} as adjustments
        on cells.county_fips = adjustments.county_fips and adjustments.people < 0
),

cohorts as (
    {{ move_up('leaving', 'method, base_scenario') }}
),

survivors as (
    select
        cohorts.* replace (
            cohorts.population * if(cells.sex = 'Female', rates.female_survival, rates.male_survival) as population
        )
    from cohorts
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('mover_rates') }} as rates using (age_start)
)

select
    bases.*,
    least(coalesce(bases.population / nullif(survivors.population, 0), 1), 1) as share_staying
from bases
left join survivors using (method, base_scenario, year, cell_id)
order by bases.year
