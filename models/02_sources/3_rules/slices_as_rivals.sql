with files as (
    select * from {{ ref('input_files') }}
),

spans as (
    select
        file_id,
        state_fips,
        min(year) as first_year,
        max(year) as last_year,
        list_sort(list(distinct county_fips)) as counties,
        sum(population) as population,
        bit_or(seer_sexes) as sexes
    from {{ ref('source_counties') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    group by all
)

-- Tables that are slices have been added up by now.
select
    format(
        '{} and {} both give state {} in {} to {}, but not the same people. If they are slices, join them.',
        files.file_path, others.file_name, one.state_fips, one.first_year, one.last_year
    ) as problem
from spans as one
inner join spans as other using (state_fips, first_year, last_year, counties)
inner join files on one.file_id = files.file_id
inner join files as others on other.file_id = others.file_id
where
    one.population > (1 + files.most_between_vintages) * other.population
    or (one.sexes != other.sexes and one.file_id < other.file_id)
