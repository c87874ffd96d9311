{# Multiplies people by the rates of each measure as any one launch knew them, for backtests and for the years of
   counts. It adds each cell's labels and the launch's group quarters, and leaves the rest to at_rates.
   It reads the build's working tables, so a view or a stored macro must use at_published_rates instead.

     cells  A relation of the people: `keys`, cell_id, population, lower_80, upper_80. The bounds may be null.
     keys   As text, the columns that tell one projection and year from another. launch_year and year are among them.
     years  A relation whose column `year` has every year of `cells`.
     rates  Optional: a relation to use in place of the model measure_schedules, with the same columns.

   Returns the rows of at_rates: one for each of `keys`, measure, county and five-year age group that has a rate.
   `people` is the measure (the people or households * their rates), before any count has scaled it. #}
{% macro at_launch_rates(cells, keys, years, rates=none) -%}
    {%- set main_launch_year = '(select timeline.launch_year from ' ~ ref('timeline') ~ ' as timeline)' -%}
    with cells_with_labels as not materialized (
        select
            given.*, labels.county_fips, labels.race, labels.sex, labels.age_start,
            -- In the year of an earlier count, a prison may not yet have been there.
            case
                when given.year >= launch_year then launch.in_group_quarters
                else {{ group_quarters_among('given.population', 'launch.in_group_quarters', 'launch.in_households') }}
            end as in_quarters_then
        from {{ cells }} as given
        inner join {{ ref('cells') }} as labels using (cell_id)
        inner join {{ ref('launch_cells') }} as launch using (launch_year, cell_id)
    ),

    cells_with_group_quarters as not materialized (
        select
            cells_with_labels.*,
            in_quarters_then as in_group_quarters,
            in_quarters_then * coalesce(shares.institution_share, 0) as in_institutions_or_barracks
        from cells_with_labels
        left join {{ ref('institution_shares') }} as shares using (launch_year, county_fips, sex, age_start)
    )

    -- Single ages are known only as of the main launch, so any other launch has a null pattern_year.
    -- Its age groups are then split into single ages by a smooth curve alone.
    select * from ({{ at_rates(
        cells='cells_with_group_quarters',
        keys=keys,
        years=years,
        rates=rates or ref('measure_schedules'),
        counties=ref('measure_rate_areas'),
        headship=ref_or_empty('headship_rates'),
        patterns=ref('single_age_patterns'),
        profiles=ref('county_age_profiles'),
        launch='launch_year,',
        pattern_year='if(launch_year = ' ~ main_launch_year ~ ', year, null)'
    ) }})
{%- endmacro %}
