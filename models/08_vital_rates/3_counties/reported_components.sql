with vintages as (
    select
        *,
        max(year) over (partition by file_id) as last_year
    from {{ ref('stg_county_births') }}
),

newest as (
    select * from vintages
    qualify
        file_path is not null
        or dense_rank() over (
            partition by year, left(county_fips, 2), file_path is null order by last_year desc, file_id desc
        ) = 1
)

select
    newest.year,
    newest.county_fips as source_fips,
    successors.county_fips,
    newest.births,
    newest.deaths,
    newest.net_migration,
    newest.domestic_migration,
    newest.international_migration
from newest
inner join {{ ref('county_successors') }} as successors on newest.county_fips = successors.source_fips
-- The user's own table, which has a file_path, comes before the Census Bureau's.
qualify (newest.file_path is null) = bool_and(newest.file_path is null) over (partition by newest.year, successors.county_fips)
