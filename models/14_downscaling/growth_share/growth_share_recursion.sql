-- The later years of the method growth_share, which divides the total of one scenario (the *baseline*) among counties.
-- In each five-year step, a county repeats its last change. That change is dampened in dense counties that are growing
-- or shrinking fast, and is then adjusted so that the counties sum to the total. The settings `dampening` and
-- `additivity` turn those two parts on or off. Equation numbers are those of Zarnoch and others (2010).
-- One row for each county and year after the end of growth_share_base_period.
--
--   dampening_class    The county's class in the seed dampening_classes, or null if its change was not dampened.
--   additivity_factor  The share of its own size by which every county's change must rise to meet the total.
--                      It is given as worked out, before it is limited to between -1 and 1.
--                      It is null if `additivity` is off, or if no county's population is changing.
--   passes_zero        Whether the county would have fallen below zero, and was stopped there.
--   spread             The people whom the county gained or lost in the last scaling to the total.

with recursive steps as (
    -- The start is the last year of the base period, with the change that led to it.
    -- `growth` is the people gained in five years, and is negative for a loss.
    select
        year,
        county_fips,
        population,
        -- The change is put per five years, because the last two years are closer if one of them is the launch year.
        5 * (population - lag(population) over in_order) / (year - lag(year) over in_order) as growth,
        null::text as dampening_class,
        null::double as additivity_factor,
        null::boolean as passes_zero,
        null::double as spread
    from {{ ref('growth_share_base_period') }}
    window in_order as (partition by county_fips order by year)
    qualify year = max(year) over ()

    union all

    -- One step. Here, `steps` holds only the rows of the step before. The recursion ends when the baseline does.
    (
        -- Each county's percentile in people per square mile, and in growth per square mile (equations 12 and 13).
        with ranked as (
            select
                baseline.year,
                baseline.population as control_total,
                steps.county_fips,
                steps.population,
                steps.growth,
                counties.land_area_sq_mi > 0 as has_area,
                100 * percent_rank() over (partition by has_area order by steps.population / counties.land_area_sq_mi)
                    as density_rank,
                100 * percent_rank() over (partition by has_area order by steps.growth / counties.land_area_sq_mi)
                    as growth_rank
            from steps
            inner join {{ ref('growth_share_baseline_totals') }} as baseline on steps.year + 5 = baseline.year
            inner join {{ ref('published_counties') }} as counties on steps.county_fips = counties.county_fips
        ),

        -- The two percentiles may put a county in a class. A county of unknown land area has no class.
        -- Classes do not overlap. Each multiplies the change by 0.85 to 0.98: for example, by 0.85 in the top 5% for
        -- both density and growth. A county with no class keeps its whole change.
        dampened as (
            select
                ranked.*,
                settings.additivity,
                classes.dampening_class,
                ranked.growth * coalesce(classes.dampening_factor, 1) as dampened_growth
            from ranked
            cross join {{ ref('settings') }} as settings
            left join {{ ref('dampening_classes') }} as classes
                on
                    settings.dampening
                    and ranked.has_area
                    and ranked.density_rank >= classes.density_from
                    and ranked.density_rank < classes.density_below
                    and ranked.growth_rank between classes.growth_from and classes.growth_to
        ),

        -- The factor is the gap to the total, divided by the sum of all changes without their signs (equation 14d).
        with_additivity_factor as (
            select
                *,
                case
                    when additivity
                        then
                            (control_total - sum(population + dampened_growth) over ())
                            / nullif(sum(abs(dampened_growth)) over (), 0)
                end as additivity_factor
            from dampened
        ),

        -- A positive factor enlarges gains and reduces losses (equations 14b and 14c).
        -- At 0.1, a gain of 100 becomes 110 and a loss of 100 becomes 90. A null factor changes nothing.
        -- A factor beyond -1 or 1 would reverse the direction of some counties' change, so it is limited.
        adjusted as (
            select
                *,
                least(greatest(coalesce(additivity_factor, 0), -1), 1) as limited_factor,
                population + dampened_growth + limited_factor * abs(dampened_growth) as adjusted_population,
                greatest(adjusted_population, 0) as stopped_at_zero
            from with_additivity_factor
        ),

        -- The limit and the stop at zero can leave a gap. It is spread in proportion to size, so the sum stays exact.
        scaled as (
            select
                *,
                if(additivity, stopped_at_zero * control_total / sum(stopped_at_zero) over (), stopped_at_zero)
                    as next_population
            from adjusted
        )

        select
            year,
            county_fips,
            next_population as population,
            next_population - scaled.population as growth,  -- for the next step (equation 14a)
            dampening_class,
            additivity_factor,
            adjusted_population < 0 as passes_zero,
            next_population - stopped_at_zero as spread
        from scaled
    )
)

select
    year,
    county_fips,
    population,
    dampening_class,
    additivity_factor,
    passes_zero,
    spread
from steps
where passes_zero is not null  -- leaves out the starting year, which belongs to the base period
