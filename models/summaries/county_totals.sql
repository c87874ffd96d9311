with cumulated as materialized (
    select
        method,
        scenario,
        year,
        county_fips,
        {{ people_under_each_age() }},
        sum(columns('^(population|lower_80|upper_80)$'))
    from {{ ref('own_county_ages') }}
    group by all
)

{{ with_inherited('cumulated', ref) }}
