with states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
),

-- Runs of years that are estimated from one side of one donor year.
estimated as (
    select
        left(county_fips, 2) as state_fips,
        min(year) as first_year,
        max(year) as last_year,
        min(donor_year) as first_donor_year,
        max(donor_year) as last_donor_year
    from {{ ref('race_donors') }}
    group by state_fips, donor_year > year
)

select
    'races_estimated' as check_name,
    'warning' as severity,
    format(
        'The races of {} to {} are estimated in {}, from the same cohorts in {}. '
        || 'Totals by county, age and sex are observed. Backtests do not score those races.',
        first_year, last_year, {{ one_and_others('state_name') }},
        first_donor_year || if(last_donor_year > first_donor_year, ' to ' || last_donor_year, '')
    ) as detail,
    list(distinct {{ concern('state_fips', from_year='first_year') }}) as concerns
from estimated
inner join states using (state_fips)
group by first_year, last_year, first_donor_year, last_donor_year
