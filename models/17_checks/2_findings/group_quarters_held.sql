with launches as (
    select
        launches.*,
        launches.launch_year = timeline.launch_year as is_main
    from {{ ref('launches') }} as launches
    cross join {{ ref('timeline') }} as timeline
),

covered as (
    select
        count(distinct cells.county_fips) as counties,
        sum(in_use.population) as population,
        max(in_use.group_quarters_year) as year
    from {{ ref('group_quarters_in_use') }} as in_use
    inner join launches on in_use.group_quarters_year = launches.group_quarters_year
    inner join {{ ref('cells') }} as cells on in_use.cell_id = cells.cell_id
    where launches.is_main
)

select
    'group_quarters' as check_name,
    if(counties = 0, 'warning', 'info') as severity,
    if(
        counties = 0,
        'No table of group quarters dates from the launch year or before, so dormitories and prisons are projected '
        || 'like households. Put one in group_quarters/: `countycast fetch` does, if CENSUS_API_KEY is set.',
        format(
            '{:,} people in {} counties are held constant in group quarters, from tables up to {}.',
            population::bigint, counties, year
        )
    ) as detail,
    [{{ concern(value='population') }}] as concerns
from covered
