with knots as (
    select
        given.*,
        lag(given.year, 1, timeline.launch_year) over one_line as earlier,
        lead(given.year) over one_line as later
    from {{ ref('assumptions') }} as given
    cross join {{ ref('timeline') }} as timeline
    where given.assumption is not null
    window one_line as (partition by given.scenario, given.assumption, given.area order by given.year)
),

years as (
    select distinct
        periods.year as end_year,
        unnest(range(periods.year - periods.years + 1, periods.year + 1)) as year
    from {{ ref('assumed_past_trends') }} as periods
)

select
    knots.scenario,
    knots.assumption,
    knots.level_rank,
    knots.area,
    knots.year as row_year,
    knots.value,
    knots.first_year,
    knots.last_year,
    years.end_year as year,
    avg(
        case
            when years.year <= knots.year
                then greatest({{ weight_of('knots.year', 'years.year', 'knots.earlier', 'knots.year') }}, 0)
            when knots.later is null then 1
            else greatest({{ weight_of('knots.year', 'years.year', 'knots.year', 'knots.later') }}, 0)
        end
    ) as weight
from knots
cross join years
group by all
