-- The years that each state's history has, and the files that each year comes from.
-- One row for each state and observed year.
--
--   population           The state's total people in that year.
--   file_ids, layouts    Sorted lists, since a state's counties may be spread over several files. A layout is a kind
--                        of file, such as SEER's.
--   file_names           The same files as text, for messages.
--   has_estimated_races  Whether any of those files lacks the history's races, which --keep-races then estimates.
--   next_year            The state's next observed year, or null in its last.
--   is_in_every_state    Whether all the states of the build have this year.

with state_years as (
    select
        counties.state_fips,
        counties.year,
        sum(counties.population) as population,
        list_sort(list(distinct counties.file_id)) as file_ids,
        list_sort(list(distinct files.layout)) as layouts,
        array_to_string(list_sort(list(distinct files.file_name)), ', ') as file_names,
        bool_or(counties.lacks_races) as has_estimated_races
    from {{ ref('spliced_counties') }} as counties
    inner join {{ ref('input_files') }} as files on counties.file_id = files.file_id
    group by all
)

select
    state_fips,
    year,
    population,
    file_ids,
    layouts,
    file_names,
    has_estimated_races,
    lead(year) over (partition by state_fips order by year) as next_year,
    count(*) over (partition by year) = count(distinct state_fips) over () as is_in_every_state
from state_years
