-- Warns that a method's population grows implausibly old on past trends, so that its late years should not be used.
-- It fires when the share aged 65 and over passes the limit below in the whole build (the level 'nation').
-- One row for each such method. It concerns that method on past trends, from the first year over the limit.
-- The value, `last_pct`, is the percent aged 65 and over in the last year that is over the limit.

-- The limit is one person in this many. The sentence quotes it as "a third".
{% set one_person_in = 3 %}

select
    'implausible_ageing' as check_name,
    'warning' as severity,
    100 * arg_max(totals.aged_65_plus / totals.population, totals.year) as last_pct,
    format(
        'On past trends, the {} method makes the population implausibly old. The share aged 65 and over passes a third '
        || 'in {}, and is {:.0f}% in {}. The method carries past trends in births and survival forward without limit, '
        || 'so do not use it that far ahead. Choose another scenario{}.',
        totals.method, min(totals.year), last_pct, max(totals.year),
        -- This trait stands for the ensemble, which alone has it. It should not be offered as its own remedy.
        if(traits.separates_deaths_from_migration, '', ', or use the ensemble method')
    ) as detail,
    [{{ concern(
        method='totals.method', scenario="'uncontrolled'", from_year='min(totals.year)', value='last_pct'
    ) }}] as concerns
from {{ ref('published_totals') }} as totals
inner join {{ ref('method_traits') }} as traits on totals.method = traits.method
where
    totals.level = 'nation'
    and totals.scenario = 'uncontrolled'
    and totals.aged_65_plus > totals.population / {{ one_person_in }}
group by totals.method, traits.separates_deaths_from_migration
