with county_ages as not materialized (
    select * from {{ ref('scenario_county_ages') }}
),

state_ages as (
    select
        method,
        scenario,
        year,
        left(county_fips, 2) as area,
        age_start,
        sum(columns('^(population|lower_80|upper_80)$'))
    from county_ages
    group by all
),

area_ages as (
    select 'county' as level, * rename (county_fips as area) from county_ages
    union all by name
    select 'state' as level, * from state_ages
    union all by name
    select
        'nation' as level,
        method,
        scenario,
        year,
        'All' as area,
        age_start,
        sum(columns('^(population|lower_80|upper_80)$'))
    from state_ages
    group by all
),

pyramids as (
    select
        method,
        scenario,
        year,
        level,
        area,
        list(population order by age_start) as people,
        sum(columns('^(population|lower_80|upper_80)$'))
    from area_ages
    group by all
),

halved as (
    select
        *,
        [list_sum(people[:age]) for age in range(1, 19)] as up_to_age,
        list_position([younger >= population / 2 for younger in up_to_age], true) as middle
    from pyramids
)

select
    * exclude (people, up_to_age, middle),
    -- People are taken as evenly spread within their group, and 85+ as five years wide.
    5 * (middle - (up_to_age[middle] - population / 2) / nullif(people[middle], 0)) as median_age,
    list_sum(people[1:4]) as aged_under_20,
    list_sum(people[5:13]) as aged_20_to_64,
    list_sum(people[14:18]) as aged_65_plus
from halved
