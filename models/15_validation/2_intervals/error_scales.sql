-- How large an error to expect of each county's total and each race's share, relative to the others.
-- A county whose scale is twice another's gets an interval twice as wide. The regressions of error_slopes give it:
--
--     scale = exp(intercept + the sum of each slope × its trait)
--
-- One row for each method, launch year, traits_year, county, level and part ('All' or a race).
-- `traits_year` is the launch whose traits are put in. The launch's own traits set its widths, and those of its
-- interval runs scale their past errors. `below` and `above` are the scales of the two sides, which a race has equal.
-- `level` is county or county_race. A total's `traits` are a list of its size, pace of change and roughness. A race's
-- are its size and the other races' share of the county. `slopes` is a list in the same order.

-- One row for each method, launch year and `series`, which is 'below' or 'above' for totals, or else a race.
with regressions as (
    select * from {{ ref('error_slopes') }}
),

-- Each launch, with its own year and the years of its interval runs.
-- Those started 5, 10 and 15 years earlier (tested_horizons), or more if --backtest-horizon asks for more.
launches as (
    select
        method,
        launch_year,
        launch_year - unnest([0] || {{ tested_horizons() }}) as traits_year
    from {{ ref('method_launches') }}
    where is_main or is_backtest
),

-- A total has one regression for its errors below, and one for its errors above.
totals as (
    select
        launches.method,
        launches.launch_year,
        launches.traits_year,
        traits.county_fips,
        'county' as level,
        'All' as part,
        exp(fit_below.intercept + {{ sum_of_products('fit_below.slopes', 'traits.traits') }}) as below,
        exp(fit_above.intercept + {{ sum_of_products('fit_above.slopes', 'traits.traits') }}) as above
    from {{ ref('launch_traits') }} as traits
    inner join launches on traits.launch_year = launches.traits_year
    inner join regressions as fit_below
        on
            launches.method = fit_below.method
            and launches.launch_year = fit_below.launch_year
            and fit_below.series = 'below'
    inner join regressions as fit_above
        on
            launches.method = fit_above.method
            and launches.launch_year = fit_above.launch_year
            and fit_above.series = 'above'
),

races as (
    select
        launches.method,
        launches.launch_year,
        launches.traits_year,
        traits.county_fips,
        'county_race' as level,
        traits.race as part,
        exp(fit.intercept + {{ sum_of_products('fit.slopes', 'traits.traits') }}) as below,
        below as above
    from {{ ref('race_traits') }} as traits
    inner join launches on traits.launch_year = launches.traits_year
    inner join regressions as fit
        on launches.method = fit.method and launches.launch_year = fit.launch_year and traits.race = fit.series
)

select * from totals
union all
select * from races
