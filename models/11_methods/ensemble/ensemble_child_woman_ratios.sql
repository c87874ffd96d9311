-- The child-woman ratios from which the ensemble projects children: children aged 0-4 for each woman aged 20-39, in the
-- household population of the launch year.
-- One row for each launch, county and race.
--
-- `cwr` is the ratio of the county and race. A small group's ratio is mostly chance, so the macro shrink(a, b, prior)
-- pulls a / b toward a prior, and pulls harder the smaller b is.
-- `all_races_cwr` is the ratio of the whole state, with all races together.

-- `in_households` is a cell's household population. The macro is_mother is true for women aged 20-39.
with children_and_women as (
    select
        launch_cells.launch_year,
        cells.state_fips,
        cells.county_id,
        cells.county_race_id,
        cells.state_race_id,
        sum(if(cells.age_start = 0, launch_cells.in_households, 0)) as children,
        sum(if({{ is_mother('cells') }}, launch_cells.in_households, 0)) as women
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('ensemble_launches') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

-- The state's ratio for this race, and for all races. Where there are no women the ratio is 0, so no children are born.
with_state_ratios as (
    select
        *,
        coalesce(sum(children) over state_race / nullif(sum(women) over state_race, 0), 0) as state_race_cwr,
        coalesce(sum(children) over whole_state / nullif(sum(women) over whole_state, 0), 0) as all_races_cwr
    from children_and_women
    window
        state_race as (partition by launch_year, state_race_id),
        whole_state as (partition by launch_year, state_fips)
),

-- The county's children, as a multiple of those that its women would have at the state's ratio for each race.
with_county_effect as (
    select
        *,
        {{ shrink('sum(children) over county', 'sum(women * state_race_cwr) over county', 1) }} as county_effect
    from with_state_ratios
    window county as (partition by launch_year, county_id)
)

select
    launch_year,
    county_race_id,
    all_races_cwr,
    {{ shrink('children', 'women', 'state_race_cwr * county_effect') }} as cwr
from with_county_effect
