{% set half_life = 70 %}

with given as (
    select * from {{ ref('given_death_rates') }}
),

launches as (
    select
        launch_year,
        max(last_year) as last_year
    from {{ ref('method_launches') }}
    group by launch_year
),

knots as (
    select * from given

    union all by name

    select
        launches.launch_year,
        2019 as year,
        standard.*
    from launches
    cross join {{ ref('standard_death_rates') }} as standard
    anti join given
        on
            launches.launch_year = given.launch_year
            and standard.sex = given.sex
            and standard.age_start = given.age_start
            and (given.year <= launches.launch_year or given.is_published_projection)
),

years as (
    select
        launch_year,
        unnest(generate_series(launch_year - 50, last_year + 50))::int as year,
        -- How many years of full progress lie between the launch and this one.
        if(
            year <= launch_year, year - launch_year,
            {{ half_life }} / ln(2) * (1 - 0.5 ** ((year - launch_year) / {{ half_life }}))
        ) as progress
    from launches
),

between_knots as (
    select
        launch_year,
        years.year,
        years.progress,
        knots.sex,
        knots.age_start,
        max(knots.year) filter (where knots.year <= years.year) as earlier,
        min(knots.year) filter (where knots.year >= years.year) as later,
        arg_max(knots.rate, knots.year) filter (where knots.year <= years.year) as earlier_rate,
        arg_min(knots.rate, knots.year) filter (where knots.year >= years.year) as later_rate
    from years
    inner join knots using (launch_year)
    group by all
),

by_sex as (
    select
        rates.launch_year,
        rates.year,
        rates.sex,
        rates.age_start,
        coalesce(
            rates.earlier_rate * (rates.later_rate / rates.earlier_rate)
            ** ((rates.year - rates.earlier) / greatest(rates.later - rates.earlier, 1)),
            -- About the pace of 1990 to 2019, which was much slower for the oldest.
            coalesce(rates.earlier_rate, rates.later_rate)
            * if(rates.age_start < 85, 0.988, 0.996) ** (rates.progress - coalesce(nearest.progress, rates.progress))
        ) as rate
    from between_knots as rates
    left join years as nearest
        on rates.launch_year = nearest.launch_year and coalesce(rates.earlier, rates.later) = nearest.year
),

people as (
    select
        launch_cells.launch_year,
        cells.sex,
        cells.age_start,
        sum(launch_cells.in_households + launch_cells.in_group_quarters) + 1e-9 as people
    from {{ ref('launch_cells') }} as launch_cells
    inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
    group by all
)

select
    launch_year,
    by_sex.year,
    coalesce(sex, 'All') as sex,
    age_start,
    weighted_avg(by_sex.rate, people.people) as rate,
    -- Much of a county's difference from these rates lies in who has moved there, and so passes with a generation.
    0.5 ** (greatest(by_sex.year - launch_year, 0) / 30) as local_weight
from by_sex
inner join people using (launch_year, sex, age_start)
group by launch_year, by_sex.year, age_start, rollup(sex)
