-- Every bound starts here. A backtest is scored within one revised series, so only the main launch has the error of
-- the estimates that it starts from.
{% set count_years = ref_or_empty('headship_rates') %}

with launches as (
    select
        method,
        launch_year,
        unnest(list_distinct([if(is_main, true, null), if(is_backtest, false, null)])) as is_main
    from {{ ref('method_launches') }}
),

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

learned as (
    select
        *,
        -- Estimates drift from the truth evenly between censuses.
        errors.error_after_ten_years * years.years_since_census / 10 as of_launch
    from {{ ref('county_widths') }}
    inner join years using (method, launch_year, year)
    inner join {{ ref('launch_traits') }} using (launch_year, county_fips)
    inner join {{ ref('estimate_errors') }} as errors using (size_class)
),

counties as (
    select
        method,
        launch_year,
        is_main,
        year,
        'county' as level,
        county_fips,
        size_class,
        {{ in_quadrature('learned.below', 'of_launch') }} as below,
        {{ in_quadrature('learned.above', 'of_launch') }} as above,
        is_extrapolated
    from learned
),

-- Households are tied to their count, so their own error grows from that year. It has been as large as the estimates'.
-- A survey's count has an error from the start.
households as (
    select
        method,
        launch_year,
        is_main,
        year,
        'households' as level,
        county_fips,
        {% for side in ['below', 'above'] %}
            sqrt(
                learned.{{ side }} ** 2 + (error_after_ten_years * (year - counts.count_year) / 10) ** 2
                + if(counts.source = 'acs', surveys.error, 0) ** 2
            ) as {{ side }},
        {% endfor %}
        is_extrapolated
    from learned
    inner join {{ count_years }} as counts using (launch_year, county_fips)
    inner join {{ ref('survey_errors') }} as surveys using (size_class)
    where counts.age_start = 0
),

shares as (
    select * from {{ ref('share_widths') }}
    inner join years using (method, launch_year, year)
),

-- An age that the estimates have wrong errs twice: the rates learned from it keep the error at that age, and its
-- people carry it up the ages.
ages as (
    select
        shares.* exclude (width, years_since_census),
        sqrt(
            shares.width ** 2 + shares.is_main::int * (
                own.error_after_ten_years ** 2
                + (coalesce(cohort.error_after_ten_years, 0) * least((year - launch_year) / 5, 1)) ** 2
            )
        ) as of_share
    from shares
    inner join {{ ref('age_estimate_errors') }} as own
        on shares.size_class = own.size_class and shares.part = own.age_start::text
    left join {{ ref('age_estimate_errors') }} as cohort
        on
            own.size_class = cohort.size_class
            and cohort.age_start = own.age_start - 5 * greatest(round((shares.year - shares.launch_year) / 5), 1)
),

scales as (
    select * from {{ ref('error_scales') }}
    where traits_year = launch_year
),

races as (
    select
        shares.* exclude (width, years_since_census, size_class),
        learned.county_fips,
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

{% for kind in ['counties', 'households', 'ages', 'races'] %}
    select * from {{ kind }}
    {{ 'union all by name' if not loop.last }}
{% endfor %}
