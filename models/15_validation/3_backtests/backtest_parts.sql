-- Each backtest's projections of counties, with the bounds that it would have published, beside what was observed.
-- One row for each method, launch_year, year, county_fips, level and part. `level` is county, county_age or
-- county_race, and `part` is 'All', an age_start or a race.
-- A row has `projected`, `actual`, lower_80, upper_80 and is_extrapolated. It also has three of its county's traits at
-- the launch: size_class (its range of population), growth_tenth (its rank by growth in the decade before, from 1 for
-- the lowest tenth to 10), and is_shared_out (its people were a share of an older county's).

with backtests as (
    select * from {{ ref('method_launches') }}
    where is_backtest
),

comparisons as (
    select
        past.*,
        traits.size_class,
        traits.growth_tenth,
        traits.is_shared_out,
        -- The largest of a county's rows is its total.
        max(past.projected) over (partition by method, launch_year, past.year, county_fips) as county_total
    from {{ ref('past_county_sums') }} as past
    semi join backtests using (method, launch_year)
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    -- A run that also sets intervals may go further than the backtest_horizon, the most years that are scored.
    where past.year - past.launch_year <= (select timeline.backtest_horizon from {{ ref('timeline') }} as timeline)
),

totals as (
    select * from comparisons
    where level = 'county'
),

ages as (
    select * from comparisons
    where level = 'county_age'
),

races as (
    select * from comparisons
    where level = 'county_race'
),

-- with_bounds fills in the bounds from the backtest's own widths. No part's upper bound passes that of its total.
-- `people`, `part` and `whole` name the columns with the figure, its age or race, and its county's total. is_main=false
-- takes the widths of backtests, which leave out the error in the launch population.
bounded as (
    {{ with_bounds('totals', ref('widths'), people='projected', is_main=false) }}

    union all

    {{ with_bounds(
        'ages', ref('widths'), level='county_age', people='projected', part='part', whole='county_total', is_main=false
    ) }}

    union all

    {{ with_bounds(
        'races', ref('widths'), level='county_race', people='projected', part='part', whole='county_total',
        is_main=false
    ) }}
)

select
    method,
    launch_year,
    year,
    county_fips,
    level,
    part,
    size_class,
    growth_tenth,
    is_shared_out,
    projected,
    actual,
    lower_80,
    upper_80,
    is_extrapolated
from bounded
