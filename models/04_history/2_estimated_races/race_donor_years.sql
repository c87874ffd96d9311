with with_races as (
    select distinct
        file_id,
        state_fips,
        year
    from {{ ref('source_counties') }}
    where if((select any_value(race_count) from {{ ref('spliced_counties') }}) = 4, has_four_races, has_three_races)
)

-- A file that gave way in a year still knows that year's races.
select
    years.state_fips,
    years.year,
    with_races.file_id,
    coalesce(max(with_races.year) filter (where with_races.year <= years.year), min(with_races.year)) as donor_year
from {{ ref('history_years') }} as years
inner join with_races on years.state_fips = with_races.state_fips
where years.has_estimated_races
group by all
