-- Projects the household population of each scenario of assumptions, five years at a time, by the cohort-component
-- method: the people at the end of a step are its survivors, plus its net migrants, plus its surviving births.
-- One row for each path, county and race, and year: the launch year, and the end of each period.
--
-- A path is a scenario. A scenario that sets fertility also has a path with steady fertility, which decides who moves.
-- `population` is a pyramid. `births` and the net `migrants` are totals for the period, and are 0 in the launch year.
-- `unmet` counts the out-migrants that the scenario asked for, but that the county and race did not supply. It is
-- negative where a race supplied them in place of another.
--
-- The macro step_cohorts runs the recursion. In each step it ages the cohorts, applies deaths, and applies the
-- migration of past trends. It passes the result as `stepped` to the query below, whose rows start the next step.
-- Each macro in that query has a file of its own name in macros/assumptions, with its equations.

-- Every path starts from the ensemble's migration by age, as learned from the county's own history.
{% set trend_rates %}(
    select rates.* replace (paths.path as path)
    from {{ ref_or_empty('ensemble_rates') }} as rates
    semi join {{ ref('timeline') }} using (launch_year)
    cross join {{ ref('assumed_paths') }} as paths
    where rates.path = 'own'
){% endset %}

{% call step_cohorts(
    rates=trend_rates,
    hazards=ref('cohort_hazards'),
    multiples=ref('assumed_county_inputs'),
    tallies=['births', 'migrants', 'unmet']
) %}
    with counties_in_step as materialized (
        select * from {{ ref('assumed_county_inputs') }}
        semi join stepped using (path, year)
    ),

    -- 1. Deaths. Each cell gets its `survivors`, and the net migrants that past trends would add to them.
    surviving_cells as materialized (
        {{ survivors_and_trend_migrants(
            pyramids='stepped',
            cell_inputs=ref('assumed_cell_inputs'),
            counties='counties_in_step',
            hazards=ref('cohort_hazards')
        ) }}
    ),

    -- 2. Migration. At the oldest ages it is mostly error in the estimates, so it is made to cancel within each state.
    trend_cells as materialized (
        {{ cancel_oldest_migration('surviving_cells') }}
    ),

    -- A county's gap is the net migration that the scenario assumes, less that of past trends.
    migration_gaps as (
        {{ county_migration_gaps('trend_cells', 'counties_in_step') }}
    ),

    -- On the paths with steady fertility, a cell's planned_migrants are those of past trends plus its share of the gap.
    steady_fertility_planned as materialized (
        {{ spread_migration_gaps('trend_cells', 'migration_gaps') }}
    ),

    -- Out-migrants whom a cell lacks come from its county's other cells. This gives each cell its end_population.
    steady_fertility_moved as materialized (
        {{ cover_shortfalls('steady_fertility_planned') }}
    ),

    -- A path that sets fertility takes the same migrants, so a change in births moves nobody who is already born.
    set_fertility_planned as materialized (
        {{ copy_migration('trend_cells', 'steady_fertility_moved') }}
    ),

    moved_cells as materialized (
        select * from steady_fertility_moved
        union all
        ({{ cover_shortfalls('set_fertility_planned') }})
    ),

    -- 3. Births. They come from the women who are there after migration, and meet any target for fertility.
    births_in_step as (
        {{ assumed_births('moved_cells', 'counties_in_step', ref('standard_birth_rates')) }}
    ),

    finished_cells as (
        {{ add_newborns('moved_cells', 'births_in_step') }}
    )

    -- A first period of under five years takes only its share of the whole step's changes.
    select
        launch_year,
        path,
        end_year as year,
        county_race_id,
        {{ as_pyramid('start_population + share_of_step * (end_population - start_population)') }} as population,
        sum(share_of_step * births) as births,
        sum(share_of_step * (end_population - survivors)) as migrants,
        sum(share_of_step * (end_population - survivors - planned_migrants)) as unmet
    from finished_cells
    group by all
{% endcall %}
