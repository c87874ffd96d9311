with colleges as (
    select
        cells.county_fips,
        sum(launch_cells.in_households * (cells.age_start = 20)::int) as young,
        sum(launch_cells.in_households) as everyone
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
    -- The nation has about 7% aged 20 to 24.
    having young > 0.1 * everyone and everyone >= 1000
)

select
    'students_stay' as check_name,
    'warning' as severity,
    format(
        'In {}, today''s students and soldiers never leave and no new ones come, so they grow old where they are. '
        || 'Do not use its ages for {}.',
        paths.scenario, {{ one_and_others("names.county_name || ' (' || county_fips || ')'") }}
    ) as detail,
    list({{ concern('county_fips', scenario='paths.scenario', value='100 * young / everyone') }}) as concerns
from colleges
inner join {{ ref('published_counties') }} as names using (county_fips)
inner join {{ ref('assumed_paths') }} as paths on paths.is_closed
group by paths.scenario
