with facts as (
    select
        asked.launch_year,
        asked.launch_year - timeline.first_year as years_of_history,
        (select min(rates.year) from {{ ref('birth_rates') }} as rates) <= asked.launch_year as has_birth_rates,
        (select min(deaths.year) from {{ ref('death_counts') }} as deaths) <= asked.launch_year as has_deaths,
        (select count(zones.commuting_zone) from {{ ref('county_zones') }} as zones) > 0 as has_zones
    from {{ ref('asked_launches') }} as asked
    cross join {{ ref('timeline') }} as timeline
),

needs as (
    select
        launch_year,
        unnest([
            ('cohort_component', years_of_history >= 10, 'ten years of history'),
            ('cohort_component', has_birth_rates, 'birth rates from the launch year or before (components/)'),
            ('cohort_component', has_deaths, 'deaths from the launch year or before (components/)'),
            ('cohort_component', has_zones, 'commuting zones (geography/)')
        ]::struct (method text, is_met boolean, need text)[], recursive := true)
    from facts
)

select
    method,
    launch_year,
    string_agg(need, ' and ' order by need) as lacks
from needs
where is_met is not true
group by all
