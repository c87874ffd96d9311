{{ config(meta={'is_large': true}) }}

with ages as (
    {{ every_county_age() }}
),

with_wholes as (
    select
        ages.*,
        totals.population as whole
    from ages
    left join {{ stored('published_totals') }} as totals
        on
            totals.level = 'county'
            and ages.method = totals.method
            and ages.scenario = totals.scenario
            and ages.year = totals.year
            and ages.county_fips = totals.area
),

labels as (
    select distinct
        age_start,
        age_group
    from {{ stored('cells') }}
),

bounded as (
    {{ with_bounds('with_wholes', stored('widths'), 'county_age', part='age_start', whole='whole') }}
)

select
    * exclude (whole, is_extrapolated),
    is_extrapolated as is_interval_extrapolated
from bounded
inner join labels using (age_start)
