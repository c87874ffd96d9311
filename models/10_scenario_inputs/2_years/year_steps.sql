with years as (
    select * from {{ ref('published_years') }}
),

-- A year that only a user's controls have lies on the same line between regular years as an export draws, so that a
-- plan's other counties are exactly uncontrolled. Past the last regular year, it stands for itself.
neighbours as (
    select
        own.year,
        own.is_regular,
        min(regular.year) filter (where regular.year >= own.year) as next_regular,
        if(next_regular is null, own.year, max(regular.year) filter (where regular.year <= own.year)) as earlier,
        coalesce(next_regular, own.year) as later
    from years as own
    inner join years as regular on regular.is_regular
    group by own.year, own.is_regular
),

-- Methods step on the launch's own grid, and a published year lies between two of its years.
weights as (
    select
        neighbours.year,
        neighbours.is_regular,
        years.year - (years.year - years.launch_year) % 5 + unnest([0, 5]) as step_year,
        {{ weight_of('years.year', 'neighbours.year', 'earlier', 'later') }}
        * (1 - abs(step_year - years.year) / 5) as weight
    from neighbours
    inner join years on years.year in (neighbours.earlier, neighbours.later)
)

select * from weights
where weight > 0
