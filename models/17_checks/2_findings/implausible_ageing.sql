select
    'implausible_ageing' as check_name,
    'warning' as severity,
    100 * arg_max(totals.aged_65_plus / totals.population, totals.year) as last_pct,
    format(
        '{}, on past trends, has {:.0f}% of its people aged 65 and over in {}, and passes a third in {}. It carries '
        || 'past births and survival on without limit: do not use it that far ahead. Choose a scenario{}.',
        totals.method, last_pct, max(totals.year),
        min(totals.year), if(traits.separates_deaths_from_migration, '', ', or the ensemble')
    ) as detail,
    [{{ concern(
        method='totals.method', scenario="'uncontrolled'", from_year='min(totals.year)', value='last_pct'
    ) }}] as concerns
from {{ ref('published_totals') }} as totals
inner join {{ ref('method_traits') }} as traits on totals.method = traits.method
where totals.level = 'nation' and totals.scenario = 'uncontrolled' and totals.aged_65_plus > totals.population / 3
group by totals.method, traits.separates_deaths_from_migration
