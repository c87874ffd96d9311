with observed as (
    select
        left(county_fips, 2) as state_fips,
        list(distinct year) as years,
        coalesce(list(distinct year) filter (where domestic_migration + international_migration is not null), [])
            as years_of_parts
    from {{ ref('observed_county_migration') }}
    group by all
),

needs as (
    select
        given.*,
        observed.state_fips,
        if(given.assumption = 'net_migration', observed.years, observed.years_of_parts) as years,
        [each for each in generate_series(given.first_year, given.last_year) if each not in years][1] as lacking
    from {{ ref('assumption_rows') }} as given
    inner join observed on given.area = 'All' or left(given.area, 2) = observed.state_fips
    where given.reason_skipped is null and given.assumption like '%migration' and given.source_line != '--variants'
)

select
    if(
        len(years) = 0,
        format(
            '{}: {} has not been observed in state {}. Put the Census Bureau''s county totals in components/, '
            || 'or give net_migration.', source_line, assumption, state_fips
        ),
        format(
            '{}: {} of {} was not observed by the launch. '
            || 'Choose years that marts.observed_components has, from {} to {}.',
            source_line, assumption, lacking, list_min(years), list_max(years)
        )
    ) as problem
from needs
where len(years) = 0 or lacking is not null
