-- Each county's age profile and the size of each of its cohorts, which together split five-year groups into single
-- ages. The macro learn_age_profiles explains both. The result is published as rates.age_profiles.
-- One row for each county and age under 85.

with observed_ages as (
    select
        county_fips,
        year,
        age,
        sum(population) as people
    from {{ ref('recent_single_ages') }}
    where is_latest
    group by all
),

launch_groups as (
    select
        cells.county_fips,
        history.year,
        cells.age_start,
        sum(history.population) as people
    from {{ ref('history') }} as history
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

profiles as (
    {{ learn_age_profiles(
        observed_ages='observed_ages',
        launch_groups='launch_groups',
        one_year_ratios=ref('one_year_ratios'),
        death_rates=ref('launch_death_rates')
    ) }}
)

select
    county_fips,
    year,
    age,
    is_observed,
    profile,
    cohort_size
from profiles
