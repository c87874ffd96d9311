{# Each county's births and deaths in one year, for the stored macro marts.components_in.

   Most periods are spread over their years by the smooth curve of spread_over_years. That curve would start to rise
   before a what-if's people arrive. So in a county that a what-if adjusts, two kinds of period follow the base scenario
   instead: those before the first adjustment, and those in which people come or go.

       events = the base's events in the year + the year's share of the period's difference from the base

   A year's share goes by the base's events, times the people whom the what-if has added or removed before that year.
   For example, if people arrive in 2032, the extra births of 2030 to 2035 are all in 2033, 2034 and 2035.
   The county's other periods have a curve of their own, which starts afresh after each adjustment.

   - `county_components`, `scenarios` and `what_if_people` are the marts of those names.
   - `in_year` is the year wanted, as SQL.

   Returns one row for each method, scenario and county that has a period with that year in it. It has births, deaths
   and period_net_migration_a_year. Stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro county_events_in_year(county_components, scenarios, what_if_people, in_year) -%}
    -- A period is at most five years long, so these are the period that holds the year, and those on either side.
    with nearby_periods as materialized (
        select
            method,
            scenario,
            county_fips,
            year as period_end,
            years,
            net_migration / years as period_net_migration_a_year,
            unnest(['births', 'deaths']) as component,
            unnest([births, deaths]) as period_events
        from {{ county_components }}
        where year between {{ in_year }} - 5 and {{ in_year }} + 9
    ),

    -- One row for each method, what-if, county, and year in which people come or go there.
    adjustments as materialized (
        select
            method,
            scenario,
            base_scenario,
            area as county_fips,
            year as adjustment_year,
            arriving - leaving as net_arrivals
        from {{ what_if_people }}
        inner join {{ scenarios }} using (scenario)
        where level = 'county'
    ),

    -- The periods of the counties that a what-if adjusts. latest_adjustment is null before the first adjustment.
    adjusted_periods as (
        select
            method,
            scenario,
            county_fips,
            period_end,
            base_scenario,
            max(case when adjustment_year <= period_end then adjustment_year end) as latest_adjustment,
            coalesce(latest_adjustment > period_end - years, true) as follows_base
        from nearby_periods
        inner join adjustments using (method, scenario, county_fips)
        group by method, scenario, county_fips, period_end, years, base_scenario
    ),

    periods as materialized (
        select * from nearby_periods
        left join adjusted_periods using (method, scenario, county_fips, period_end)
    ),

    on_own_curves as materialized (
        {{ spread_over_years(
            periods='(select * from periods where follows_base is not true)',
            keys='method, scenario, county_fips, component, latest_adjustment',
            in_year=in_year
        ) }}
    ),

    beside_bases as (
        select
            what_ifs.*,
            bases.year,
            bases.events as base_events,
            what_ifs.period_events - bases.period_events as period_difference,
            bases.events * (
                select abs(coalesce(sum(adjustments.net_arrivals), 0)) from adjustments
                where
                    adjustments.method = what_ifs.method
                    and adjustments.scenario = what_ifs.scenario
                    and adjustments.county_fips = what_ifs.county_fips
                    and adjustments.adjustment_year < bases.year
            ) as weight
        from on_own_curves as bases
        inner join periods as what_ifs using (method, county_fips, component, period_end)
        where what_ifs.follows_base and what_ifs.base_scenario = bases.scenario
    ),

    with_differences as (
        select
            *,
            greatest(base_events + coalesce(period_difference * weight / nullif(sum(weight) over period, 0), 0), 0)
                as unscaled_events
        from beside_bases
        window period as (partition by method, scenario, county_fips, component)
    ),

    -- The scale is 1, unless a year was raised to zero above, or no year had any weight.
    following_bases as (
        select
            *,
            period_events * coalesce(unscaled_events / nullif(sum(unscaled_events) over period, 0), 1 / years) as events
        from with_differences
        window period as (partition by method, scenario, county_fips, component)
    )

    select
        method,
        scenario,
        county_fips,
        sum(events) filter (where component = 'births') as births,
        sum(events) filter (where component = 'deaths') as deaths,
        any_value(period_net_migration_a_year) as period_net_migration_a_year
    from (select * from on_own_curves union all by name select * from following_bases)
    where year = {{ in_year }}
    group by method, scenario, county_fips
{%- endmacro %}
