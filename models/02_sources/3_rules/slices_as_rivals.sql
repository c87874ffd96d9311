-- Rule: two files that cover the same counties and years of a state must be estimates of the same people, because only
-- one of them will be used. If they differ widely, each probably has a part of the people, such as one sex.
-- The Python readers have already added up the tables that are such parts, but they do not do so for SEER's files.
-- At most one row, for the pair of files and the state with the largest difference.

with file_coverage as (
    select
        file_id,
        state_fips,
        min(year) as first_year,
        max(year) as last_year,
        list_sort(list(distinct county_fips)) as counties,
        sum(population) as population,
        bit_or(seer_sexes) as sexes  -- 1 for males, 2 for females, 3 for both, and null unless the file is SEER's
    from {{ ref('source_counties') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    group by all
),

-- The join pairs files that have exactly the same counties, first year and last year. It gives each pair in both
-- orders. `population` is summed over all those counties and years.
problems as (
    select
        one.state_fips,
        abs(one.population - other.population) as difference,
        format(
            '{} and {} both cover {} from {} to {}, but they do not count the same people. Only one of the two files '
            || 'would be used. If each file has a part of the population, such as one sex, combine them into one file. '
            || 'Otherwise, remove one of them.',
            one_file.file_path, other_file.file_name, {{ place_in_words('one.state_fips') }},
            one.first_year, one.last_year
        ) as problem
    from file_coverage as one
    inner join file_coverage as other using (state_fips, first_year, last_year, counties)
    inner join {{ ref('input_files') }} as one_file on one.file_id = one_file.file_id
    inner join {{ ref('input_files') }} as other_file on other.file_id = other_file.file_id
    where
        -- `most_between_vintages` is the most by which two estimates of the same people may differ (0.05, or 5%).
        one.population > (1 + one_file.most_between_vintages) * other.population
        -- Males and females are about equal in number, so the sexes are compared too, once for each pair of files.
        or (one.sexes != other.sexes and one.file_id < other.file_id)
)

{{ worst_problem(problems='problems', worst_first='difference desc', counted='state_fips', noun='state') }}
