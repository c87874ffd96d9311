with state_years as (
    select
        spliced.state_fips,
        spliced.year,
        sum(spliced.population) as population,
        list_sort(list(distinct spliced.file_id)) as file_ids,
        list_sort(list(distinct files.layout)) as layouts,
        array_to_string(list_sort(list(distinct files.file_name)), ', ') as file_names,
        bool_or(spliced.lacks_races) as has_estimated_races
    from {{ ref('spliced_counties') }} as spliced
    inner join {{ ref('input_files') }} as files on spliced.file_id = files.file_id
    group by all
)

select
    *,
    lead(year) over (partition by state_fips order by year) as next_year,
    count(*) over (partition by year) = count(distinct state_fips) over () as is_in_every_state
from state_years
