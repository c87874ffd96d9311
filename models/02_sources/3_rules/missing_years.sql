-- Rule: a state's history must have every year, or every fifth year, from its first to its last.
-- At most one row, for the gap with the most missing years. Of equal gaps, it names the largest state's.

-- `next_year` is the state's next observed year. The shortest spacing shows whether the state is annual or five-yearly.
with years as (
    select
        state_fips,
        year,
        next_year,
        file_names,
        population,
        min(next_year - year) over (partition by state_fips) as shortest_spacing
    from {{ ref('history_years') }}
),

gaps as (
    select
        *,
        -- A history of every tenth year is asked for the fifth years between, and not for every year.
        -- For example, a state with only 2000 and 2010 is asked for 2005.
        if(shortest_spacing % 5 = 0, range(year + 5, next_year, 5), range(year + 1, next_year)) as years_to_add
    from years
    where next_year - year != if(shortest_spacing = 5, 5, 1)
),

problems as (
    select
        *,
        format(
            '{}: the population history of {} is missing {}, between {} and {}. A history must have every year or '
            || 'every fifth year. Add population data for the missing {}.',
            file_names, {{ place_in_words('gaps.state_fips') }}, array_to_string(years_to_add, ', '), year, next_year,
            {{ agreeing('len(years_to_add)', 'year') }}
        ) as problem
    from gaps
)

{{ worst_problem(
    problems='problems',
    worst_first='len(years_to_add) desc, population desc',
    counted='state_fips',
    noun='state'
) }}
