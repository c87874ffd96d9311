{# What the four marts of totals share: county_projections, area_projections, state_projections and
   national_projections. A compact warehouse keeps the first as a view, so this SQL must run on DuckDB 1.1. #}


{# Adds growth since the launch, age shares and dependency ratios to the totals of one level's places.

   - `totals` is a relation with one level's rows of the model published_totals: one for each method, scenario, year
     and area. A place's first year is the launch year.
   - `totals_with_bounds` has the same rows and columns, with lower_80 and upper_80 filled in, and is_extrapolated.

   Returns one row for each method, scenario, year and area. #}
{% macro place_summaries(totals, totals_with_bounds) -%}
    with at_launch as (
        select
            method,
            scenario,
            area,
            min(year) as launch_year,
            arg_min(population, year) as launch_population
        from {{ totals }}
        group by method, scenario, area
    )

    select
        method,
        scenario,
        bounded.year,
        area,
        bounded.population,
        bounded.lower_80,
        bounded.upper_80,
        bounded.is_extrapolated as is_interval_extrapolated,
        bounded.median_age,
        bounded.households,
        bounded.households_lower_80,
        bounded.households_upper_80,
        bounded.people_per_household,
        -- growth_since_launch_pct, chance_of_growth, share_under_20, share_65_plus and the three dependency ratios.
        {{ growth_and_age_ratios('bounded', 'at_launch.launch_population', 'at_launch.launch_year') }}
    from {{ totals_with_bounds }} as bounded
    inner join at_launch using (method, scenario, area)
{%- endmacro %}


{# Gives bounds and summaries to the places of a level that sums counties.

   - `level` is 'area', 'state' or 'nation'.
   - `published_totals` and `group_intervals` are the models of those names: every place's totals, and the 80% bounds
     of the places that sum counties. Both have one row for each method, scenario, year, level and area.

   Returns the rows of place_summaries for that level. #}
{% macro county_group_summaries(level, published_totals, group_intervals) -%}
    with level_totals as not materialized (
        select * from {{ published_totals }}
        where level = '{{ level }}'
    ),

    -- The totals already have bounds only where a method has low and high projections of its own. Those are kept.
    level_totals_with_bounds as (
        select
            level_totals.* replace (
                coalesce(level_totals.lower_80, intervals.lower_80) as lower_80,
                coalesce(level_totals.upper_80, intervals.upper_80) as upper_80
            ),
            intervals.is_extrapolated
        from level_totals
        left join {{ group_intervals }} as intervals using (method, scenario, year, level, area)
    )

    select * from ({{ place_summaries('level_totals', 'level_totals_with_bounds') }})
{%- endmacro %}
