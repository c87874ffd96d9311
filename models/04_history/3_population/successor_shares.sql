with observed as (
    select * from {{ ref('county_history') }} as history
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
)

select
    successors.source_fips,
    county_fips,
    observed.population as launch_population,
    coalesce(observed.population / nullif(sum(observed.population) over source, 0), 1 / count(*) over source) as share
from {{ ref('county_successors') }} as successors
inner join observed using (county_fips)
window source as (partition by successors.source_fips)
