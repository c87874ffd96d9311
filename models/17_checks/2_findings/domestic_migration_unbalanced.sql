with past as (
    select
        count(distinct left(county_fips, 2)) > 1 and abs(sum(domestic_migration)) <= 0.01 * sum(abs(domestic_migration))
        or {{ is_nation('left(county_fips, 2)') }} as is_whole
    from {{ ref('observed_county_migration') }}
    where is_recent
),

periods as (
    select
        scenario,
        year - years + 1 as from_year,
        sum(migrants / years - international) as people,
        sum(abs(migrants / years - international)) as gross
    from {{ ref('assumed_components') }} as events
    semi join {{ ref('assumptions') }} as given
        on events.scenario = given.scenario and given.assumption = 'domestic_migration'
    where (select past.is_whole from past)
    group by scenario, from_year
    having abs(people) > 0.01 * gross + 50
)

select
    'domestic_migration_unbalanced' as check_name,
    'warning' as severity,
    format(
        'In {}, domestic migration sums to as much as {:,} people a year over the nation, where it must be zero. '
        || 'Add a row of domestic_migration 0 with no state, and the other states make up for it.',
        scenario, arg_max(people, abs(people))::bigint
    ) as detail,
    true as is_in_own_file,
    [{{ concern(scenario='scenario', from_year='min(from_year)', value='arg_max(people, abs(people))') }}] as concerns
from periods
group by scenario
