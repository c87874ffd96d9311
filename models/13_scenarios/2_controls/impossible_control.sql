{{ config(materialized='ephemeral') }}

with wanted as (
    select distinct * exclude (state_cell_id) from {{ ref('control_factors') }}
    where control is not null
),

-- Told by area where its totals conflict, since the fitting spreads such a conflict over every group.
conflicts as (
    select
        *,
        sum(control) over one_area as area_control,
        sum(taken) over one_area as area_taken,
        abs(area_taken - area_control) > 1
        and (area_taken > area_control or bool_and(has_no_others) over one_area) as is_in_total
    from wanted
    inner join {{ ref('control_groups') }} using (scenario, control_id)
    window one_area as (partition by method, scenario, year, area)
    qualify is_impossible
)

select
    case
        when taken is null
            then format(
                '{}: scenario "{}" has {:,} people in {} {}, where {} projects nobody. Use broader groups.',
                file_path, scenario, control::bigint, year, description, method
            )
        else format(
            '{}: scenario "{}" has {:,} people in {}{}, but its county controls come to {:,} there. '
            || 'Make them agree, or give the counties a scenario of their own.',
            file_path, scenario, if(is_in_total, area_control, control)::bigint, year,
            if(is_in_total, {{ for_area('area') }}, ' ' || description), if(is_in_total, area_taken, taken)::bigint
        )
    end as problem
from conflicts
order by year, control_id, method
limit 1
