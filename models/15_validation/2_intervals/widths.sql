-- The final widths, from which every bound is made. To the widths that were learned from past errors, this adds the
-- errors of the figures that a projection starts from. Independent errors add as squares: √(first² + second²).
-- One row for each method, launch_year, is_main, year and level, and for each of these:
--   level        one row for each      columns that are filled
--   county       county_fips           size_class, below, above, is_extrapolated
--   households   county_fips           below, above, is_extrapolated
--   county_age   size_class and part   of_share (`part` is the age_start)
--   county_race  county_fips and part  of_share (`part` is the race)
-- `of_share` is the width of a part's share of its county. The macro with_bounds adds it to the county's widths.
-- A size class is a range of county populations at the launch, such as "5,000-24,999". Here `level` is the kind of
-- figure, and not a kind of place.
--
-- The launch population is an estimate, whose error only the main projection (`is_main`) includes. A backtest is
-- scored within one revised series, and cannot see that error.

-- A launch that is both the main one and a backtest gets two rows, since the two have different widths.
with launches as (
    select
        method,
        launch_year,
        unnest(list_distinct([if(is_main, true, null), if(is_backtest, false, null)])) as is_main
    from {{ ref('method_launches') }}
),

-- The years that need widths. years_since_census is the time from the last census to the launch. It is 0 in a backtest,
-- and where the census is later than the launch.
years as (
    select distinct
        launches.*,
        years.year,
        if(launches.is_main, greatest(launch_year - timeline.census_year, 0), 0) as years_since_census
    from launches
    inner join {{ ref('interval_widths') }} as years using (method, launch_year)
    cross join {{ ref('timeline') }} as timeline
    where not launches.is_main or years.year in (select published.year from {{ ref('published_years') }} as published)
),

-- The seed estimate_errors says how far the estimate of a county of each size is off ten years after a census.
-- That is a width: 0.05 after ten years gives a launch_width of 0.02 for a launch four years after the census.
learned as (
    select
        method,
        launch_year,
        years.is_main,
        year,
        county_fips,
        size_class,
        widths.below,
        widths.above,
        widths.is_extrapolated,
        estimates.error_after_ten_years,
        -- Estimates drift from the truth evenly between censuses.
        estimates.error_after_ten_years * years.years_since_census / 10 as launch_width
    from {{ ref('county_widths') }} as widths
    inner join years using (method, launch_year, year)
    inner join {{ ref('launch_traits') }} using (launch_year, county_fips)
    inner join {{ ref('estimate_errors') }} as estimates using (size_class)
),

totals as (
    select
        method,
        launch_year,
        is_main,
        year,
        'county' as level,
        county_fips,
        size_class,
        {{ in_quadrature('learned.below', 'learned.launch_width') }} as below,
        {{ in_quadrature('learned.above', 'learned.launch_width') }} as above,
        is_extrapolated
    from learned
),

-- Households are scaled to a count, so their own error grows from the count's year. That error has been as large as the
-- estimates'. A count from the American Community Survey (ACS) also has an error from the start.
-- A count of any other `source` has none. The count stands in for the launch population, so launch_width is left out.
household_errors as (
    select
        learned.*,
        learned.error_after_ten_years * (learned.year - rates.count_year) / 10 as drift_width,
        if(rates.source = 'acs', surveys.error, 0) as survey_width
    from learned
    inner join {{ ref_or_empty('headship_rates') }} as rates using (launch_year, county_fips)
    inner join {{ ref('survey_errors') }} as surveys using (size_class)
    -- All of a county's ages have the same count_year and source, so one age is enough.
    where rates.age_start = 0
),

households as (
    select
        method,
        launch_year,
        is_main,
        year,
        'households' as level,
        county_fips,
        sqrt(errors.below ** 2 + drift_width ** 2 + survey_width ** 2) as below,
        sqrt(errors.above ** 2 + drift_width ** 2 + survey_width ** 2) as above,
        is_extrapolated
    from household_errors as errors
),

shares as (
    select * from {{ ref('share_widths') }}
    inner join years using (method, launch_year, year)
),

-- An age group that the estimates have wrong errs twice. The rates that were learned from it repeat the error at that
-- age, and its people carry the error up the ages. The cohort's error comes in over the first five years.
-- The seed age_estimate_errors has the width of an age group's share in the estimates. Despite the column's name, it is
-- used in full however near the census is.
age_errors as (
    select
        shares.*,
        same_age.error_after_ten_years as same_age_width,
        coalesce(cohort.error_after_ten_years, 0) * least((shares.year - shares.launch_year) / 5, 1) as cohort_width
    from shares
    inner join {{ ref('age_estimate_errors') }} as same_age
        on shares.size_class = same_age.size_class and shares.part = same_age.age_start::text
    -- This is the age group that held these people at the launch, and at least one group younger. A cohort that was
    -- born since the launch has none.
    -- For ages 30-34, ten years on, it is ages 20-24.
    left join {{ ref('age_estimate_errors') }} as cohort
        on
            same_age.size_class = cohort.size_class
            and cohort.age_start = same_age.age_start - 5 * greatest(round((shares.year - shares.launch_year) / 5), 1)
),

ages as (
    select
        method,
        launch_year,
        is_main,
        year,
        level,
        size_class,
        part,
        sqrt(width ** 2 + is_main::int * (same_age_width ** 2 + cohort_width ** 2)) as of_share
    from age_errors
),

-- The expected error of each race in each county, relative to other counties, from its traits at the launch.
scales as (
    select * from {{ ref('error_scales') }}
    where traits_year = launch_year
),

-- No error could be measured for the estimates of races. A race's scales below and above are equal.
-- A race with no fitted scale takes 1.
races as (
    select
        shares.method,
        shares.launch_year,
        shares.is_main,
        shares.year,
        shares.level,
        learned.county_fips,
        shares.part,
        shares.width * coalesce(scales.above, 1) as of_share
    from learned
    inner join shares using (method, launch_year, is_main, year)
    left join scales
        on
            shares.method = scales.method
            and shares.launch_year = scales.launch_year
            and learned.county_fips = scales.county_fips
            and shares.part = scales.part
    where shares.level = 'county_race'
)

select * from totals
union all by name
select * from households
union all by name
select * from ages
union all by name
select * from races
