-- Under --keep-races, a year whose file lacks races borrows them from a *donor*: a file and year that has them. This
-- model lists the candidates for each state, and race_donors then chooses one for each county.
-- One row for each state, year that lacks races, and file that has races for the state.
--
-- `donor_year` is that file's latest year up to `year` or, if the file starts later, its first year.

-- The number of race groups in the history, which is the same in every row.
with race_scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

-- All files count, because a file that another supersedes in some year still has that year's races.
-- `has_four_races` and `has_three_races` say whether a file can give those race groups.
years_with_races as (
    select distinct
        sources.file_id,
        sources.state_fips,
        sources.year
    from {{ ref('source_counties') }} as sources
    cross join race_scheme
    where if(race_scheme.race_count = 4, sources.has_four_races, sources.has_three_races)
)

select
    years.state_fips,
    years.year,
    donors.file_id,
    coalesce(max(donors.year) filter (where donors.year <= years.year), min(donors.year)) as donor_year
from {{ ref('history_years') }} as years
inner join years_with_races as donors on years.state_fips = donors.state_fips
-- True if a file that the history uses in that state and year lacks the history's races.
where years.has_estimated_races
group by all
