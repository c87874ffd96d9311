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
    select
        'county' as level,
        * rename (county_fips as area)
    from county_ages
    union all by name
    select
        'state' as level,
        *
    from state_ages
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

cumulated as (
    select
        method,
        scenario,
        year,
        level,
        area,
        sum(columns('^(population|lower_80|upper_80)$')),
        [
            {% for age in range(0, 95, 5) %}
                sum(if(age_start < {{ age }}, population, 0)){{ ',' if not loop.last }}
            {% endfor %}
        ] as younger
    from area_ages
    group by all
),

-- younger[n + 1] is the number of people under 5n.
halved as (
    select
        *,
        len([people for people in younger if people < population / 2]) as middle
    from cumulated
)

select
    * exclude (younger, middle),
    -- People are taken as evenly spread within their group, and 85+ as five years wide.
    5 * (middle - 1 + (population / 2 - younger[middle]) / (younger[middle + 1] - younger[middle])) as median_age,
    younger[5] as aged_under_20,
    younger[14] - younger[5] as aged_20_to_64,
    younger[19] - younger[14] as aged_65_plus
from halved
