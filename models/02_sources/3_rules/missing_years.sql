with years as (
    select
        *,
        min(next_year - year) over (partition by state_fips) as shortest_step
    from {{ ref('history_years') }}
)

select
    format(
        '{}: state {} is missing {}, between {} and {}. A history is annual or five-yearly: add what is missing.',
        file_names,
        state_fips,
        array_to_string(if(shortest_step % 5 = 0, range(year + 5, next_year, 5), range(year + 1, next_year)), ', '),
        year,
        next_year
    ) as problem
from years
where next_year - year != if(shortest_step = 5, 5, 1)
