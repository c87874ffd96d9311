with asked as (
    select distinct lpad(code, greatest(length(code), 5)::int, '0') as county_fips
    from (select unnest(county_codes::text[]) as code) as codes
),

members as (
    select
        'area' as level,
        'All' as area,
        coalesce(known.county_fips, error(concat(asked.county_fips, ' is no county here. See marts.counties.')))
            as county_fips
    from asked
    left join {{ published('counties') }} as known on asked.county_fips = known.county_fips
),

bounded as (
    {{ bands_in('[first_age]', '[last_age]', 'members') }}
)

select
    method,
    scenario,
    year,
    population,
    lower_80,
    upper_80,
    is_interval_extrapolated
from bounded
