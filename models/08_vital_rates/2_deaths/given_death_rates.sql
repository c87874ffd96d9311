-- Chooses the death rates in components/ that each launch's death schedule may follow, summed over states and races.
-- One row for each launch year, and each year, sex and age group that has a usable rate.
--
--   rate                     Deaths a year for each person.
--   kind                     `observed` or `projected`.
--   file_ids                 The input files that the rate comes from.
--   is_published_projection  The rate is from a publisher's projection, such as `fetch` brings. A user's own table
--                            of future deaths is `projected` too, but is not marked here.

-- A launch that is scored against later years must not follow a projection.
with launches as (
    select
        launch_year,
        not bool_or(is_backtest or is_for_intervals) as may_follow_projections
    from {{ ref('method_launches') }}
    group by launch_year
),

-- In stg_deaths, `is_projected` marks a publisher's projection, and observed counts of several years together run from
-- `first_year` to `year`.
counts as (
    select
        file_id,
        year,
        sex,
        age_start,
        deaths,
        population,
        coalesce(is_projected, false) as is_published_projection,
        -- Nobody has counted a year that has not ended, so a table that reaches such a year is a projection too.
        is_published_projection or max(year) over (partition by file_id) >= year(current_date) as is_projection,
        -- A projected row covers only its own year.
        if(is_projection, year, coalesce(first_year, year)) as first_year_covered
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
        (counts.is_projection and launches.may_follow_projections)
        or (counts.year <= launches.launch_year and not counts.is_published_projection)
-- Rates that touch the years of the pandemic, 2020 to 2022, say little of the future.
where not {{ is_in_pandemic('counts.first_year_covered', 'counts.year') }}
group by launches.launch_year, counts.year, counts.sex, counts.age_start, counts.is_published_projection
having rate > 0
-- A launch that has a publisher's projection follows nothing else, since a jump between sources would pass for change.
qualify is_published_projection = bool_or(is_published_projection) over (partition by launches.launch_year)
