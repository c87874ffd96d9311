{{ config(meta={'is_large': true}) }}

select
    periods.* exclude (level, area, total_fertility_rate, life_expectancy),
    area as county_fips,
    past.usual as observed_net_migration_a_year,
    past.most as most_observed_net_migration_a_year
from {{ stored('place_components') }} as periods
left join {{ stored('past_migration') }} as past using (level, area)
where level = 'county'
