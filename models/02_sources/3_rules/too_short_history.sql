-- Rule: a state's history must span at least five years, because every method learns from changes over five years.
-- At most one row, for the state with the shortest history. Of equally short histories, it names the largest state's.

with short_histories as (
    select
        state_fips,
        any_value(file_names) as file_names,
        min(year) as first_year,
        max(year) as last_year,
        max(population) as population
    from {{ ref('history_years') }}
    group by state_fips
    having last_year - first_year < 5
),

problems as (
    select
        *,
        format(
            '{}: the population history of {} covers only {}. A projection needs two years that are five years apart. '
            || 'Add a population file with earlier years.',
            file_names, {{ place_in_words('short_histories.state_fips') }},
            {{ span_of_years('first_year', 'last_year') }}
        ) as problem
    from short_histories
)

{{ worst_problem(
    problems='problems',
    worst_first='last_year - first_year, population desc',
    counted='state_fips',
    noun='state'
) }}
