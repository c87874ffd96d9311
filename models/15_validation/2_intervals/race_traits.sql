-- The two traits that predict the error in a race's share of its county, for the regression in error_slopes.
-- A share is uncertain if the race has few people, and it cannot move much if the race is nearly the whole county.
-- One row for each launch year, county and race.
-- `traits` is a list: the logarithm of the race's people, and the logarithm of the other races' share of the county.
-- Both are as of the launch. One person is added so that an empty race has a logarithm.

-- The first keeps the logarithm finite where one race is the whole county. The second does so for an empty county.
{% set least_other_share = 0.001 %}
{% set least_population = 1e-9 %}

with races as (
    select
        launch_cells.launch_year,
        cells.county_fips,
        cells.race,
        sum(launch_cells.in_households + launch_cells.in_group_quarters) as people
    from {{ ref('launch_cells') }} as launch_cells
    inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
    group by all
),

shares as (
    select
        *,
        people / (sum(people) over (partition by launch_year, county_fips) + {{ least_population }}) as share_of_county
    from races
)

select
    launch_year,
    county_fips,
    race,
    [ln(people + 1), ln(1 + {{ least_other_share }} - share_of_county)] as traits
from shares
