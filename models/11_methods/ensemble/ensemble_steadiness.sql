-- How steadily each county's household population has changed. ensemble_totals trusts a steady county's trend more.
-- One row for each launch and county.
-- `steadiness` is near 1 for a county that has only gained, only lost or stood still. It is near 0 for a county whose
-- gains and losses cancel.

{# This is the span of the ensemble's longest trend. #}
{% set years_back = 30 %}
{# The power keeps steadiness low unless nearly all the change went one way. #}
{% set power = 4 %}

-- The change in people from each observed year to the next, restated. It is null in the first year.
with changes as (
    select
        launches.launch_year,
        totals.county_id,
        totals.population - lag(totals.population) over in_order as change
    from {{ ref('ensemble_past_totals') }} as totals
    inner join {{ ref('ensemble_launches') }} as launches
        on
            totals.basis_id = launches.basis_id
            and totals.year between launches.launch_year - {{ years_back }} and launches.launch_year
    window in_order as (partition by launches.launch_year, totals.county_id order by totals.year)
),

-- Changes of +30 and -10 make a net_change of 20 and a gross_change of 40. `abs` makes a decline as steady as growth.
summed_changes as (
    select
        launch_year,
        county_id,
        abs(sum(change)) as net_change,
        sum(abs(change)) as gross_change,
        count(change) as change_count
    from changes
    group by all
)

-- One person is added to both sums, so that a county that never changed counts as steady.
-- The second factor discounts a short history: one change alone shows nothing, and gives 0. So does a single year.
select
    launch_year,
    county_id,
    coalesce(((net_change + 1) / (gross_change + 1)) ** {{ power }} * (1 - 1 / change_count), 0) as steadiness
from summed_changes
