-- Splices the population files into one history: lists which file gives each county in each year, and settles how many
-- race groups the history has (its race scheme).
-- One row for each file, year and county code (`source_fips`) that the history uses.
--
--   county_fips     The code after recodes and mergers. Splits are dealt with later.
--   row_count       The file's rows for the county and year.
--   race_count      The number of race groups in the history: 4, 3 or 1. It is the same in every row.
--   own_race_count  The most race groups that this file can give.
--   lacks_races     Whether the races of this row must be estimated, which happens only under --keep-races.
--   population      The file's total people for the county and year.

-- Every file's counties and years in the states of the build. `has_four_races` and `has_three_races` say whether the
-- file can give those race groups.
with candidates as (
    select
        *,
        case when has_four_races then 4 when has_three_races then 3 else 1 end as own_race_count
    from {{ ref('source_counties') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    where not is_in_no_county  -- Leaves out placeholder codes, such as SEER's 99999.
),

-- A file is used in a state and year unless another file wins an overlap with it there.
files_in_use as (
    select
        file_id,
        state_fips,
        year
    from {{ ref('source_overlaps') }}
    where winning_file_id is null
),

spliced as (
    select * from candidates
    semi join files_in_use using (file_id, state_fips, year)
),

-- The most detailed race groups that every file in use can give or, with --keep-races, that any file can give.
race_scheme as (
    select
        case
            when (select settings.keep_races from {{ ref('settings') }} as settings)
                then (select max(candidates.own_race_count) from candidates)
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
cross join race_scheme
