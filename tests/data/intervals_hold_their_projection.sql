with bounded as (
    select
        population,
        lower_80,
        upper_80
    from {{ ref('county_projections') }}
    union all
    select
        population,
        lower_80,
        upper_80
    from {{ ref('state_projections') }}
    union all
    select
        population,
        lower_80,
        upper_80
    from {{ ref('national_projections') }}
    union all
    select
        population,
        lower_80,
        upper_80
    from {{ ref('county_age_projections') }}
)

select * from bounded
where
    lower_80 < 0
    or lower_80 > population * (1 + 1e-9)
    or upper_80 < population * (1 - 1e-9)
    or not isfinite(upper_80)
    or (lower_80 is null) != (upper_80 is null)
