-- Notes where the published births, deaths and net migration come from, since they are estimates that rest on
-- assumptions. It says which death rates are followed, and how many counties lack their own recent counts of births or
-- deaths. It fires whenever a method is published by age, sex and race (the model detailed_methods lists those).
-- One row, or none. It concerns the counties that lack such counts, or the whole build if every county has them.

-- Which death rates the main launch follows, in words. One row, even if the user gave no rates.
-- A given rate's `kind` is 'observed' or 'projected'. The projected ones win, and max() picks them because they
-- sort last. With no given rates, max() is null.
with death_rate_source as (
    select
        case max(given.kind)
            when 'projected' then 'the projected rates in components/'
            when 'observed' then 'the latest rates in components/, falling at a pace that fades'
            else 'a standard schedule, that of the US in 2019, falling at a pace that fades'
        end as description
    from {{ ref('given_death_rates') }} as given
    semi join {{ ref('timeline') }} using (launch_year)
)

-- main_vital_scales has a row for each county. `has_own_counts` says that both its births and its deaths are scaled
-- to its own counts.
select
    'components_assumed' as check_name,
    'info' as severity,
    format(
        'Deaths follow {}. {} Net migration is the remainder.',
        (select death_rate_source.description from death_rate_source),
        if(
            bool_and(has_own_counts),
            'Births and deaths are scaled to each county''s own recent counts.',
            format(
                'In {:,} of the counties, births or deaths are not scaled to local counts, and may be a fifth off: '
                || 'put the Census Bureau''s recent county totals in components/.', count_if(not has_own_counts)::int
            )
        )
    ) as detail,
    list({{ concern(area='county_fips') }}) filter (where not has_own_counts) as concerns
from {{ ref('main_vital_scales') }}
having exists (from {{ ref('detailed_methods') }})
