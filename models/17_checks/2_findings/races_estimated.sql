-- Warns that the races of some years of the history are estimated, and should not be quoted as observed.
-- With --keep-races, a year whose file lacks races takes them from the same cohorts in a "donor" year that has races.
-- One row for each span of estimated years and of donor years. It concerns each state with those spans.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

with states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
),

-- race_donors has a row for each county and estimated year. A state has up to two spans: the years that come before
-- their donor year, and those that come after it.
estimated_spans as (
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
    list(distinct {{ concern(area='state_fips', from_year='first_year') }}) as concerns
from estimated_spans
inner join states using (state_fips)
group by first_year, last_year, first_donor_year, last_donor_year
