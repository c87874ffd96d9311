{# The births in one five-year step of a scenario of assumptions. For each county and race,

       births = 5 years * the sum over ages of (mean women * standard birth rate) * fertility_multiple * target_factor

   The target_factor is the same for all of a county's races. It is 1 unless the scenario sets a total fertility rate.

   cells           One row for each path and cell, with county_id, county_race_id and these:
                     start_population, end_population  The household population before and after a whole step.
                     in_group_quarters                 The rest of the cell's people, who do not change.
                     share_of_step                     The period's years over 5. It is under 1 in a short first period.
                     birth_rate                        The standard births a year for each person. It is 0 for men.
                     fertility_multiple                The county and race's fertility at the launch, over the standard.
   counties        One row for each path and county in this step, with state_fips and the fertility_target, as the macro
                   meet_targets takes it.
   standard_rates  One row for each age group of mothers, with its standard birth `rate`.

   Returns one row for each path and county_race_id, with its `births` in five years. That holds in a short first period
   too, where the caller multiplies them by share_of_step. #}
{% macro assumed_births(cells, counties, standard_rates) -%}
    with births_by_race as materialized (
        select
            path,
            county_id,
            county_race_id,
            -- The 5 is the years of a step. The women are counted at the middle of the period.
            5 * sum(
                (start_population + share_of_step * (end_population - start_population) / 2 + in_group_quarters)
                * birth_rate
            ) as births_at_standard_rates,
            births_at_standard_rates * any_value(fertility_multiple) as steady_births
        from {{ cells }}
        where birth_rate > 0
        group by path, county_id, county_race_id
    ),

    -- This 5 is the width of an age group: a woman spends five years at each group's yearly rate.
    standard_fertility as (
        select 5 * sum(rate) as total_fertility_rate from {{ standard_rates }}
    ),

    births_by_county as (
        select
            path,
            county_id,
            sum(steady_births) as county_steady_births,
            -- A total fertility rate times this gives the county's births.
            sum(births_at_standard_rates) / (select total_fertility_rate from standard_fertility)
                as births_at_one_child_per_woman
        from births_by_race
        group by path, county_id
    ),

    with_fertility_targets as (
        select
            births_by_county.*,
            counties.state_fips,
            counties.fertility_target
        from births_by_county
        inner join {{ counties }} as counties using (path, county_id)
    ),

    -- Counties share a change in proportion to their births, so one factor scales all those that a target covers.
    -- A place's births become its target rate * its births_at_one_child_per_woman, once the target has its full weight.
    with_fertility_targets_met as (
        {{ meet_targets(
            counties='with_fertility_targets', keys='path', target='fertility_target', baseline='county_steady_births',
            share_by='county_steady_births', exposure='births_at_one_child_per_woman', result='county_births'
        ) }}
    ),

    -- county_births are negative if narrower targets take more births than a wider place's target allows in all. The
    -- factor is then 0, as it is for a county with no births to scale.
    target_factors as (
        select
            path,
            county_id,
            greatest(coalesce(county_births / nullif(county_steady_births, 0), 0), 0) as target_factor
        from with_fertility_targets_met
    )

    select
        path,
        births_by_race.county_race_id,
        births_by_race.steady_births * target_factors.target_factor as births
    from births_by_race
    inner join target_factors using (path, county_id)
{%- endmacro %}
