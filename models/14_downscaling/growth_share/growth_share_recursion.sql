with recursive settings as (
    select * from {{ ref('settings') }}
),

steps as (
    select
        year,
        county_fips,
        population,
        -- Per five years: the base's last two years are closer where one of them is the launch.
        5 * (population - lag(population) over in_order) / (year - lag(year) over in_order) as growth,
        null::text as dampening_class,
        null::double as additivity_factor,
        null::boolean as passes_zero,
        null::double as spread
    from {{ ref('growth_share_base_period') }}
    window in_order as (partition by county_fips order by year)
    qualify year = max(year) over ()

    union all

    (
        -- Equations 12 and 13. A county of unknown area has no rank, and so no class.
        with ranked as (
            select
                baseline.year,
                baseline.population as control,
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

        dampened as (
            select
                ranked.*,
                settings.additivity,
                classes.dampening_class,
                ranked.growth * coalesce(classes.dampening_factor, 1) as dampened_growth
            from ranked
            cross join settings
            left join {{ ref('dampening_classes') }} as classes
                on
                    settings.dampening
                    and ranked.has_area
                    and ranked.density_rank >= classes.density_from
                    and ranked.density_rank < classes.density_below
                    and ranked.growth_rank between classes.growth_from and classes.growth_to
        ),

        -- Equation 14d, then 14b and 14c in one. Beyond -1 or 1, the factor would turn counties round.
        added as (
            select
                *,
                case
                    when additivity
                        then
                            (control - sum(population + dampened_growth) over ())
                            / nullif(sum(abs(dampened_growth)) over (), 0)
                end as additivity_factor,
                population + dampened_growth
                + least(greatest(coalesce(additivity_factor, 0), -1), 1) * abs(dampened_growth) as unbounded
            from dampened
        ),

        -- What the two bounds leave over is spread in proportion to size, so that the sum stays exact.
        bounded as (
            select
                *,
                greatest(unbounded, 0) as floored,
                if(additivity, floored * control / sum(floored) over (), floored) as next_population
            from added
        )

        select
            year,
            county_fips,
            next_population,
            next_population - population,  -- equation 14a, for the next step
            dampening_class,
            additivity_factor,
            unbounded < 0,
            next_population - floored
        from bounded
    )
)

select * exclude (growth) from steps
where passes_zero is not null
