-- What earlier launches projected and what was observed, summed from pyramids to the figures that have intervals.
-- One row for each method, launch year, year, county, level and part:
--   level        part
--   county_age   an age_start, as text
--   county_race  a race
--   county       'All', for the county's total
-- Here `level` is the kind of figure, and not a kind of place. `projected` and `actual` are people in `year`.
-- lower_80 and upper_80 are null, except in a method that has low and high projections of its own.

-- sum_by_age adds up a county's pyramids into a list of its 18 age groups, and unnest gives each group a row.
with ages as (
    select
        method,
        launch_year,
        year,
        county_fips,
        unnest(range(0, 90, 5))::text as part,
        unnest({{ sum_by_age('projected') }}) as projected,
        unnest({{ sum_by_age('actual') }}) as actual,
        unnest({{ sum_by_age('lower_80') }}) as lower_80,
        unnest({{ sum_by_age('upper_80') }}) as upper_80
    from {{ ref('past_pyramids') }}
    group by method, launch_year, year, county_fips
),

races as (
    select
        method,
        launch_year,
        year,
        county_fips,
        -- past_pyramids has a row for each race, so a race's people are the sum of its pyramid.
        race as part,
        list_sum(projected) as projected,
        list_sum(actual) as actual,
        list_sum(lower_80) as lower_80,
        list_sum(upper_80) as upper_80
    from {{ ref('past_pyramids') }}
),

-- Where the history's races were estimated and not observed, the races have no true figure. Their total still does.
observed_races as (
    select * from races
    anti join {{ ref('unobserved_races') }} using (launch_year, year, county_fips)
),

totals as (
    select
        method,
        launch_year,
        year,
        county_fips,
        'All' as part,
        sum(projected) as projected,
        sum(actual) as actual,
        sum(lower_80) as lower_80,
        sum(upper_80) as upper_80
    from races
    group by method, launch_year, year, county_fips
)

select
    'county_age' as level,
    *
from ages

union all

select
    'county_race' as level,
    *
from observed_races

union all

select
    'county' as level,
    *
from totals
