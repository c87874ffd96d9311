-- Publishes the backtests' errors for kinds of county, ages and races, to show where a method is weak.
-- One row for each method, launch year, later year, `dimension` (such as county_size) and group within that dimension.
-- `n` counts the comparisons. The errors are medians and means, in percent: alpe is projected / actual - 1, ape is its
-- size, and sape is |projected - actual| / (projected + actual). The first two leave out an actual of zero. The last
-- column is the coverage of the 80% bounds.

-- Projected and actual people, with bounds. `level` is a kind of place, or county_age or county_race for a part of a
-- county. `part` is then the first age or the race.
with backtests as not materialized (
    select * from {{ ref('backtest_places') }}
),

-- A county's total counts twice: in its class of population at the launch, and in its tenth of all counties by growth
-- in the decade before. "tenth 01" has the lowest growth.
by_kind_of_county as (
    select
        unnest(['county_size', 'past_growth']) as dimension,
        unnest([size_class, format('tenth {:02d}', growth_tenth)]) as group_name,
        *
    from backtests
    where level = 'county'
),

by_age_group as (
    select
        'age' as dimension,
        age_groups.age_group as group_name,
        backtests.*
    from backtests
    -- Only the rows of county_age have an age as their part.
    inner join {{ ref('age_groups') }} as age_groups on backtests.part = age_groups.age_start::text
),

by_race as (
    select
        'race' as dimension,
        part as group_name,
        *
    from backtests
    where level = 'county_race'
),

-- The bands of ages 5-19, 20-64 and 65+, with a dimension for each kind of place.
by_age_band as (
    select
        level || '_age_band' as dimension,
        band as group_name,
        *
    from {{ ref('backtest_bands') }}
),

comparisons as (
    select * from by_kind_of_county
    union all by name
    select * from by_age_group
    union all by name
    select * from by_race
    union all by name
    select * from by_age_band
)

select
    method,
    launch_year,
    year,
    dimension,
    group_name,
    {{ error_measures() }}
from comparisons
group by method, launch_year, year, dimension, group_name
order by method, launch_year, year, dimension, group_name
