{# The second of the two steps that make a measure; at_rates is the first. This scales each county to its count, sums
   the age groups and counties to places, and adds the 80% bounds. Warehouses keep this SQL, so it must run on
   DuckDB 1.1.

   Arguments that are relations:
     groups    The result of at_rates, in which lower_80 and upper_80 bound each age group's population. Its `people` is
               the measure before scaling, and its `base` is what the rates apply to. `rate` and `fraction` restate a
               group's rates as one rate that applies at that fraction of its five ages.
     totals    One row for each of `run` and county: population, lower_80, upper_80, households, households_lower_80,
               households_upper_80 and is_extrapolated.
     counties  Shaped like rates.measure_counties, with one row for each measure and county. `scale` makes the rates
               meet the county's count in `tied_year`. With no count, those are 1 and the launch year. level_width is
               how far off the measure may be in tied_year, which is 0 with a count. width_after_ten_years is how far
               the rates may drift in ten years. Both are widths, and are null if unknown.
     members   The counties of each place: level, area, county_fips. Pass false if `groups` has level and area already.
   Arguments that are SQL text:
     run       The columns that tell one projection and year from another, without level and area.
     launch    'launch_year,' with its comma, if `counties` has rows for each launch.

   Returns one row for each measure, `run` and place, with the measure's `value` and its bounds. #}
{% macro bounded_measures(groups, totals, counties, members, run, launch='') -%}
    -- One row for each measure, county and age group, with the columns that band_bounds asks for.
    with scaled_age_groups as (
        select
            {{ run }},
            {{ 'level, area,' if not members }}
            measure,
            county_fips,
            ages.people * counties.scale as people,
            ages.rate * counties.scale as rate,
            ages.fraction,
            ages.base,
            -- The base at all ages. Other kinds of rates have a row for every age, so band_bounds can sum their base.
            case when ages.rate_of = 'people' then totals.population end as whole,
            ages.population as group_population,
            ages.lower_80 as group_lower_80,
            {{ at_most('ages.upper_80', 'totals.upper_80') }} as group_upper_80,
            totals.population as county_population,
            totals.lower_80 as county_lower_80,
            totals.upper_80 as county_upper_80,
            -- A measure of households takes the widths of the county's households, in place of those of its people.
            case
                when ages.rate_of = 'households' then {{ width_of('totals.households_lower_80', 'totals.households') }}
            end as below_whole,
            case
                when ages.rate_of = 'households' then {{ width_of('totals.households_upper_80', 'totals.households') }}
            end as above_whole,
            -- The rates have two independent errors: one from the start, and a drift that grows as the square root of
            -- the years before or after tied_year. An error that is unknown adds nothing.
            {{ in_quadrature(
                'coalesce(counties.level_width, 0)',
                'coalesce(counties.width_after_ten_years, 0) * sqrt(abs(year - counties.tied_year) / 10)'
            ) }} as rate_width,
            totals.is_extrapolated
        from {{ groups }} as ages
        inner join (select * from {{ totals }}) as totals using ({{ run }}, county_fips)
        inner join {{ counties }} as counties using ({{ launch }} measure, county_fips)
    )

    -- band_bounds sums `people` to places, and calls the sum `population`. Its bounds combine three independent errors:
    -- in the county's total, in the share of that total at the measure's ages, and in the rates (rate_width).
    select
        measure,
        {{ run }},
        level,
        area,
        population as value,
        lower_80,
        upper_80,
        is_extrapolated as is_interval_extrapolated
    from ({{ band_bounds(groups='scaled_age_groups', members=members, keys=run ~ ', measure', has_rates=true) }})
{%- endmacro %}
