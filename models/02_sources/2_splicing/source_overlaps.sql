-- Decides which population file is used where several cover the same counties in the same year.
-- Files that have different counties of a state do not overlap, and all of them are used.
-- One row for each file, state and year.
--
-- `winning_file_id` is a file that supersedes this one in that state and year. It is null if this file is used.
-- `uncovered_fips` matters only where `winning_file_id` is set. It is then the largest of this file's counties that no
-- preferred file covers, or null if all are covered. `uncovered_people` is that county's population. Such a county
-- would be lost, so the rule partial_overlap stops the build. In a file that is used, no county is covered, and the
-- two columns just describe its largest county.
--
-- `county_fips` is a file's code after recodes and mergers. Splits are not applied, so each file is on its own borders:
-- one may have a parent county where another has its parts.

with file_counties as (
    select
        file_id,
        state_fips,
        county_fips,
        year,
        sum(population) as population
    from {{ ref('source_counties') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    where not is_in_no_county  -- Leaves out placeholder codes, such as SEER's 99999.
    group by all
),

-- The file with `precedence` 1 is preferred. It is the one that reaches the latest year in the state, which is taken to
-- be the newest estimate. In a tie, the file that starts earlier comes first. That is a judgment, and its effect is
-- that more of the history comes from one file. Then comes the file given last, which has the highest file_id.
file_ranks as (
    select
        file_id,
        state_fips,
        row_number() over (partition by state_fips order by max(year) desc, min(year), file_id desc) as precedence
    from file_counties
    group by file_id, state_fips
),

ranked_counties as (
    select * from file_counties
    inner join file_ranks using (file_id, state_fips)
),

codes as (
    select distinct county_fips from file_counties
),

-- Each county that split, with its descendants in the files. An underscore in `new_pattern` matches any digit.
splits as (
    select
        descendants.old_fips,
        codes.county_fips as new_fips
    from {{ ref('county_descendants') }} as descendants
    inner join codes on codes.county_fips like descendants.new_pattern
),

-- Files may be on different borders. A code shares territory with itself, its descendants and its ancestors.
shared_territory as (
    select
        county_fips,
        county_fips as other_fips
    from codes
    union
    select
        old_fips,
        new_fips
    from splits
    union
    select
        new_fips,
        old_fips
    from splits
),

-- The counties whose territory a preferred file also covers in the same year.
superseded as (
    select
        counties.file_id,
        counties.county_fips,
        counties.year,
        arg_min(preferred.file_id, preferred.precedence) as winning_file_id
    from ranked_counties as counties
    inner join shared_territory on counties.county_fips = shared_territory.county_fips
    inner join ranked_counties as preferred
        on
            shared_territory.other_fips = preferred.county_fips
            and counties.year = preferred.year
            and counties.precedence > preferred.precedence
    group by all
)

select
    file_counties.file_id,
    file_counties.state_fips,
    file_counties.year,
    -- If different files win different counties, this takes the lowest id, and not the best precedence. Any winner will
    -- do: the id is only named in messages, and the splice asks only whether it is null.
    min(superseded.winning_file_id) as winning_file_id,
    first(file_counties.county_fips order by file_counties.population desc, file_counties.county_fips asc)
    filter (where superseded.county_fips is null) as uncovered_fips,
    max(file_counties.population) filter (where superseded.county_fips is null) as uncovered_people
from file_counties
left join superseded using (file_id, county_fips, year)
group by all
