with controls as (
    select * from {{ ref('control_rows') }}
),

scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

coverage as (
    select
        controls.*,
        if(controls.race = 'All', 1, 1 / scheme.race_count)
        * if(controls.sex = 'All', 1, 1 / 2)
        * (controls.age_last_start - controls.age_start + 5) / 90 as share_of_cells,
        count(distinct row(controls.race, controls.sex, controls.age_start, controls.age_last_start))
            over (partition by controls.scenario, controls.area) as group_count
    from controls
    cross join scheme
)

select
    format(
        '{}: scenario "{}"{} lacks rows in {}. Give every sex, age and race, in the same groups each year.',
        file_path, scenario, {{ for_area('area') }}, year
    ) as problem
from coverage
group by file_path, scenario, area, year
having abs(sum(share_of_cells) - 1) > 1e-9 or count(*) != any_value(group_count)
