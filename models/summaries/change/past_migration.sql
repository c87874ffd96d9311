with places as (
    select * from {{ ref('places') }}
),

years as (
    select
        places.level,
        places.area,
        observed.year,
        sum(observed.net_migration) as net_migration,
        count(observed.net_migration) as county_count
    from {{ ref('observed_components') }} as observed
    semi join {{ ref('timeline') }} as timeline on observed.year <= timeline.launch_year
    inner join places on observed.county_fips = places.county_fips
    group by places.level, places.area, observed.year
    -- A year in which some of a state's counties are missing would understate it.
    qualify county_count >= 0.95 * max(county_count) over (partition by places.level, places.area)
)

select
    level,
    area,
    min(year) as first_year,
    max(year) as last_year,
    avg(net_migration) as usual,
    max(net_migration) as most
from years
where net_migration is not null
group by all
