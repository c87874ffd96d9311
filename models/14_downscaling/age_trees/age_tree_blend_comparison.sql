-- What the blend made of the last observed decade, for comparison.
with projected as (
    select
        paths.year,
        races.county_fips,
        {{ sum_by_age('paths.population') }} as population
    from {{ ref('method_pyramids') }} as paths
    semi join {{ ref('method_launches') }} as launches
        on
            launches.method = 'age_trees'
            and paths.launch_year = launches.launch_year - 10
            and paths.year = launches.launch_year
    inner join {{ ref('county_races') }} as races using (county_race_id)
    where paths.method = 'blend'
    group by all
)

select
    projected.year,
    projected.county_fips,
    ages.age_start,
    list_sum({{ ages_of('projected.population', 'ages.age_start', 'ages.age_end') }}) as population
from projected
cross join {{ ref('broad_age_groups') }} as ages
