-- Chooses the years of births and deaths from which each launch of the cohort-component method takes its rates.
-- Those are the observed years of the decade before the launch or, if none was observed, the nearest projected year.
-- One row for each launch year, event (`births` or `deaths`), file, state and chosen year.
-- Observed counts cover `first_year` to `year`, which differ only where a file pools several years. A row of a
-- publisher's projection (`is_projected`) is for `year` alone, and its `first_year` is the year its file starts in.

-- The method follows the rates of the ten years before the launch, as the Urban Institute's paper does.
-- Both ends count, so a launch in 2020 takes 2010 to 2020.
{% set years_of_rates = 10 %}

with years_in_files as (
    select distinct
        event,
        file_id,
        state_fips,
        year,
        first_year,
        is_projected
    from {{ ref('vital_counts') }}
),

-- A backtest knows only what was observed by its launch. The main launch may also use a span of years that runs past
-- the launch, and a publisher's projection that starts within its first step.
known_years as (
    select
        asked.launch_year,
        years.*
    from {{ ref('asked_launches') }} as asked
    inner join years_in_files as years
        on case
            when years.is_projected then not asked.is_backtest and years.first_year <= asked.launch_year + 5
            else if(asked.is_backtest, years.year, years.first_year) <= asked.launch_year
        end
),

-- Projected years are kept only if the launch has no observed year of that event.
observed_if_any as (
    select * from known_years
    qualify is_projected = bool_and(is_projected) over (partition by launch_year, event)
)

select
    launch_year,
    event,
    file_id,
    state_fips,
    year,
    first_year,
    is_projected
from observed_if_any
qualify
    case
        when is_projected
            then abs(year - launch_year) = min(abs(year - launch_year)) over (partition by launch_year, event)
        -- A state with no year in the decade takes its latest year before that.
        else year >= least(
            launch_year - {{ years_of_rates }}, max(year) over (partition by launch_year, event, state_fips)
        )
    end
