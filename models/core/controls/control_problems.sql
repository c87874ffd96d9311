{{ config(post_hook="{{ stop_on_problem() }}") }}

with controls as (
    select * from {{ ref('control_rows') }}
),

scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

areas as (
    select distinct
        path,
        scenario,
        state_fips
    from controls
),

reserved as (
    select format('{}: "{}" names the projection with no controls. Rename the scenario.', path, scenario) as problem
    from areas
    where lower(scenario) = 'uncontrolled'
),

given_twice as (
    select
        format(
            '{} and {} both give scenario "{}". Remove one, or rename the scenario.',
            areas.path,
            others.path,
            areas.scenario
        ) as problem
    from areas
    inner join areas as others on areas.scenario = others.scenario and areas.path < others.path
    where areas.state_fips = others.state_fips or 'All' in (areas.state_fips, others.state_fips)
),

coverage as (
    select
        controls.*,
        if(controls.race = 'All', 1, 1 / scheme.race_count)
        * if(controls.sex = 'All', 1, 1 / 2)
        * (controls.age_last_start - controls.age_start + 5) / 90 as share_of_cells,
        count(distinct row(controls.race, controls.sex, controls.age_start, controls.age_last_start))
            over (partition by controls.scenario, controls.state_fips) as group_count
    from controls
    cross join scheme
),

incomplete as (
    select
        format(
            '{}: scenario "{}"{} lacks rows in {}. Give every sex, age and race, in the same groups each year.',
            path, scenario, if(state_fips = 'All', '', ' for state ' || state_fips), year
        ) as problem
    from coverage
    group by path, scenario, state_fips, year
    having abs(sum(share_of_cells) - 1) > 1e-9 or count(*) != any_value(group_count)
)

select
    1 as precedence,
    problem
from reserved
union all
select
    2,
    problem
from given_twice
union all
select
    3,
    problem
from incomplete
order by all
