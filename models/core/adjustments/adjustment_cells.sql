with adjustments as (
    select
        *,
        coalesce(first_age, 0) as from_age,
        coalesce(last_age, 89) as to_age,
        (counted_year - year) / 5 as share_older
    from {{ ref('adjustments') }}
),

-- How much of each five-year group the row's ages cover. Those who arrive are weighted by the ages of movers too.
ages as (
    select
        adjustments.row_id,
        adjustments.share_older,
        adjustments.people > 0 as is_arrival,
        rates.age_start,
        least(adjustments.to_age, rates.age_start + 4) - greatest(adjustments.from_age, rates.age_start) + 1 as years,
        greatest(years, 0) / 5 * if(is_arrival, rates.share_of_movers, 1) as weight
    from adjustments
    cross join {{ ref('mover_rates') }} as rates
),

-- By the published year in which they are first counted, part of each group has passed into the next.
aged as (
    select
        row_id,
        age_start,
        if(age_start = 85 and is_arrival, 1, 1 - share_older) * weight
        + share_older * lag(weight, 1, if(is_arrival, 0, weight)) over (partition by row_id order by age_start)
            as weight
    from ages
),

races as (
    select
        cells.county_race_id,
        sum(launch_cells.in_households) + 1e-9 as people
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    semi join adjustments using (county_fips)
    group by all
)

select
    adjustments.row_id,
    cells.cell_id,
    aged.weight * if(adjustments.people > 0, races.people, 1) as weight
from {{ ref('cells') }} as cells
inner join adjustments
    on
        cells.county_fips = adjustments.county_fips
        and cells.sex = coalesce(adjustments.sex, cells.sex)
        and cells.race = coalesce(adjustments.race, cells.race)
inner join aged on adjustments.row_id = aged.row_id and cells.age_start = aged.age_start
inner join races on cells.county_race_id = races.county_race_id
where aged.weight > 0
