select
    'components_assumed' as check_name,
    'info' as severity,
    format(
        'Deaths follow {}. {} Net migration is the remainder.',
        (
            select
                case max(given.kind)
                    when 'projected' then 'the projected rates in components/'
                    when 'observed' then 'the latest rates in components/, falling at a pace that fades'
                    else 'a standard schedule, that of the US in 2019, falling at a pace that fades'
                end
            from {{ ref('given_death_rates') }} as given
            semi join {{ ref('timeline') }} using (launch_year)
        ),
        if(
            bool_and(is_own),
            'Births and deaths are scaled to each county''s own recent counts.',
            format(
                'In {:,} of the counties, births or deaths are not scaled to local counts, and may be a fifth off: '
                || 'put the Census Bureau''s recent county totals in components/.', count_if(not is_own)::int
            )
        )
    ) as detail,
    list({{ concern('county_fips') }}) filter (where not is_own) as concerns
from {{ ref('main_vital_scales') }}
having exists (from {{ ref('detailed_methods') }})
