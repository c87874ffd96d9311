{{ config(post_hook="{{ stop_on_problem() }}") }}

with given as (
    select
        counts.* exclude (findings, problem),
        files.file_path,
        counts.age_last_start - counts.age_start < 70 as is_by_age
    from {{ ref('stg_households') }} as counts
    inner join {{ ref('input_files') }} as files on counts.file_id = files.file_id
),

-- Of one county's counts in a year, the user's own comes first, then a census. Ages and a total may come apart.
chosen as (
    select * from given
    qualify dense_rank() over (
        partition by county_fips, year order by list_position(['plain', 'census', 'acs'], source)
    ) = 1
)

select
    *,
    case
        when min(file_path) over one_count != max(file_path) over one_count
            then format(
                '{}: has the households of county {} in {}, and so has {}. Keep one.',
                min(file_path) over one_count, county_fips, year, max(file_path) over one_count
            )
    end as problem
from chosen
window one_count as (partition by county_fips, year, is_by_age)
