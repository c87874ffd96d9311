{{ config(meta={'is_large': true}) }}

with periods as (
    select
        *,
        lag(end_population) over (partition by method, scenario, county_fips order by year) as start_population
    from {{ stored('period_components') }}
)

select
    periods.*,
    periods.end_population - periods.start_population - periods.births + periods.deaths as net_migration,
    past.usual as observed_net_migration_a_year,
    past.most as most_observed_net_migration_a_year
from periods
left join {{ stored('past_migration') }} as past on periods.county_fips = past.area and past.level = 'county'
where periods.years is not null
