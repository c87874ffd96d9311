with launches as (
    select
        launch_year,
        not bool_or(is_backtest or is_for_intervals) as looks_ahead
    from {{ ref('method_launches') }}
    group by launch_year
),

counts as (
    select
        * exclude (is_projected),
        coalesce(is_projected, false) as is_published_projection,
        -- Nobody has counted a year that has not ended, so a table that reaches one is a projection too.
        is_published_projection or max(year) over (partition by file_id) >= year(current_date) as is_projection,
        if(is_projection, year, coalesce(first_year, year)) as from_year
    from {{ ref('stg_deaths') }}
    where population > 0 and deaths is not null
)

select
    launches.launch_year,
    counts.year,
    counts.sex,
    counts.age_start,
    list(distinct counts.file_id) as file_ids,
    if(bool_or(counts.is_projection), 'projected', 'observed') as kind,
    counts.is_published_projection,
    sum(counts.deaths) / sum(counts.population) as rate
from counts
inner join launches
    on
        (counts.is_projection and launches.looks_ahead)
        or (counts.year <= launches.launch_year and not counts.is_published_projection)
where not {{ is_in_pandemic('counts.from_year', 'counts.year') }}
group by launches.launch_year, counts.year, counts.sex, counts.age_start, counts.is_published_projection
having rate > 0
-- A publisher's projection serves throughout: a step from another source to it would pass for a change.
qualify is_published_projection = bool_or(is_published_projection) over (partition by launches.launch_year)
