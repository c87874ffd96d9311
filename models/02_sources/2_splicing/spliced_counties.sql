with sources as (
    select
        *,
        case when has_four_races then 4 when has_three_races then 3 else 1 end as own_race_count
    from {{ ref('source_counties') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    where not is_in_no_county
),

winners as (
    select * from {{ ref('source_overlaps') }}
    where winning_file_id is null
),

spliced as (
    select * from sources
    semi join winners using (file_id, state_fips, year)
),

-- The most detailed race groups that every source in use can give or, with --keep-races, that any source can.
scheme as (
    select
        case
            when (select settings.keep_races from {{ ref('settings') }} as settings)
                then (select max(sources.own_race_count) from sources)
            when bool_and(has_four_races) then 4
            when bool_and(has_three_races) then 3
            else 1
        end as race_count
    from spliced
)

select
    file_id,
    year,
    source_fips,
    county_fips,
    state_fips,
    population,
    row_count,
    race_count,
    own_race_count,
    own_race_count < race_count as lacks_races
from spliced
cross join scheme
