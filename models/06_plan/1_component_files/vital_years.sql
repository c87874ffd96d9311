with years as (
    select distinct
        event,
        file_id,
        state_fips,
        year,
        first_year,
        is_projected
    from {{ ref('vital_counts') }}
),

-- A backtest knows only what was observed by its launch. The main launch may also use pooled years that run past it,
-- and a projection that starts within its first step.
usable as (
    select
        asked.launch_year,
        years.*
    from {{ ref('asked_launches') }} as asked
    inner join years
        on case
            when years.is_projected then not asked.is_backtest and years.first_year <= asked.launch_year + 5
            else if(asked.is_backtest, years.year, years.first_year) <= asked.launch_year
        end
    qualify years.is_projected = bool_and(years.is_projected) over (partition by asked.launch_year, years.event)
)

select * from usable
qualify
    case
        when is_projected
            then abs(year - launch_year) = min(abs(year - launch_year)) over (partition by launch_year, event)
        -- The ten years before the launch or, failing those, the latest year before them.
        else year >= least(launch_year - 10, max(year) over (partition by launch_year, event, state_fips))
    end
