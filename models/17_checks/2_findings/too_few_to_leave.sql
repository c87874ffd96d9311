with counties as (
    select
        scenario,
        county_fips,
        min(year - years + 1) as from_year,
        100 * min(share_left) as pct_left
    from {{ ref('assumed_components') }}
    where share_left < 0.1 or unmet > greatest(0.1 * abs(migrants - unmet), 5 * years)
    group by all
)

select
    'too_few_to_leave' as check_name,
    'warning' as severity,
    scenarios.source_files is not null as is_in_own_file,
    format(
        '{} all but empties {}, the first from {} on. Fewer may then leave them than it assumes.{}',
        scenario, {{ one_and_others("names.county_name || ' (' || county_fips || ')'") }}, min(from_year),
        if(is_in_own_file, ' Assume a smaller loss, or do not use those counties'' figures.', '')
    ) as detail,
    list({{ concern('county_fips', scenario='scenario', from_year='from_year', value='pct_left') }}) as concerns
from counties
inner join {{ ref('published_counties') }} as names using (county_fips)
inner join {{ ref('assumed_scenarios') }} as scenarios using (scenario)
group by scenario, is_in_own_file
