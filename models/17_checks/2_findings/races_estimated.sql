-- Warns that the races of some years of the history are estimated, and should not be quoted as observed.
-- With --keep-races, a year whose file lacks races takes them from the same cohorts in a "donor" year that has races.
-- One row for each span of estimated years and of donor years. It concerns each state with those spans.

-- race_donors has a row for each county and estimated year. A state has up to two spans: the years that come before
-- their donor year, and those that come after it.
with estimated_spans as (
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
        'The population of each race is estimated for {} in {}, from the same cohorts in {}. Do not quote those '
        || 'figures as observed. Backtests do not score them. The totals by county, age and sex are observed.',
        {{ span_of_years('first_year', 'last_year') }},
        {{ first_few('labels.place_name', 'state', worst_by='labels.launch_population') }},
        {{ span_of_years('first_donor_year', 'last_donor_year') }}
    ) as detail,
    list(distinct {{ concern(area='state_fips', from_year='first_year') }}) as concerns
from estimated_spans
inner join {{ ref('place_labels') }} as labels on estimated_spans.state_fips = labels.area
group by first_year, last_year, first_donor_year, last_donor_year
