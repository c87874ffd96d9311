-- Publishes the working of the method growth_share, like the tables of Zarnoch and others (2010). In each five-year
-- step, every county repeats its last change. That change is dampened if the county is dense and changing fast. One
-- additivity factor then adjusts all the changes, so that the counties sum to the control of one scenario, the
-- baseline. A factor of 0.1 makes each gain 10% larger and each loss 10% smaller.
-- One row for each year in which such a step ends.

select
    baseline.scenario,
    year,
    baseline.population as control_population,
    sum(steps.population) as population,
    -- The factor before it is capped. It is null if the setting `additivity` is off.
    any_value(steps.additivity_factor) as additivity_factor,
    -- Counties whose decline would have taken them below zero.
    count(*) filter (where steps.passes_zero) as counties_at_zero,
    -- The dampening classes: high, medium or low density, and increasing or decreasing. Most counties are in none.
    count(*) filter (where steps.dampening_class = 'HI') as hi_counties,
    count(*) filter (where steps.dampening_class = 'MI') as mi_counties,
    count(*) filter (where steps.dampening_class = 'LI') as li_counties,
    count(*) filter (where steps.dampening_class = 'HD') as hd_counties,
    count(*) filter (where steps.dampening_class = 'MD') as md_counties,
    count(*) filter (where steps.dampening_class = 'LD') as ld_counties,
    -- A county stops at zero, and the factor is capped at -1 and 1. The people that this leaves over are spread among
    -- the counties by size. In a step that met neither limit, their sum would be only a rounding error.
    if(bool_or(steps.passes_zero or abs(steps.additivity_factor) > 1), sum(steps.spread), 0) as spread_population
from {{ ref('growth_share_recursion') }} as steps
inner join {{ ref('growth_share_baseline_totals') }} as baseline using (year)
group by all
order by year
