with bands as (
    select
        unnest(first_ages) as band_start,
        unnest(last_ages) as band_end
),

band_ages as (
    select distinct
        *,
        unnest(generate_series(band_start, least(band_end, 85))) as age
    from bands
    where {{ is_band('band_start', 'band_end') }}
),

parts as (
    select
        method,
        scenario,
        band_start,
        band_end,
        county_fips,
        age // 5 * 5 as age_start,
        sum(population) as people,
        -- A mask of the group's ages is quicker to count than distinct values.
        case when age_start = 85 then 1 else bit_count(bit_or(1 << (age % 5))) / 5 end as fraction
    from {{ published('ages_between') }}(in_year, list_min(first_ages), least(list_max(last_ages), 85))
    inner join band_ages using (age)
    group by method, scenario, band_start, band_end, county_fips, age_start
),

counties as (
    {{ people_in('county_projections', 'county_fips', bounds='') }}
),

in_bands as (
    select
        parts.*,
        {% for name in ['population', 'lower_80', 'upper_80'] %}
            ages.{{ name }} as group_{{ name }},
            counties.{{ name }} as county_{{ name }},
        {% endfor %}
        counties.is_extrapolated
    from parts
    inner join {{ published('county_age_projections_in') }}(in_year) as ages
        using (method, scenario, county_fips, age_start)
    inner join counties using (method, scenario, county_fips)
    where ages.age_start between list_min(first_ages) - 4 and list_max(last_ages)
),

bounded as (
    {{ band_bounds('in_bands', published('place_members') ~ '()', 'method, scenario, band_start, band_end') }}
)

select
    method,
    scenario,
    in_year::int as year,
    level,
    area,
    band_start as first_age,
    band_end as last_age,
    population,
    lower_80,
    upper_80,
    is_interval_extrapolated
from bounded
