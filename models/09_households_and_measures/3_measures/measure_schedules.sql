{% set series = 'launch_year, measure, rate_area, race, sex' %}

with places as (
    select distinct
        launch_year,
        measure,
        rate_of,
        rate_area,
        unnest(areas) as area,
        generate_subscripts(areas, 1) as precedence
    from {{ ref('measure_rate_areas') }}
),

people as (
    select distinct
        race,
        sex
    from {{ ref('state_cells') }}
),

-- Each person takes the rates of the narrowest place that has any for them.
by_age as (
    select
        places.launch_year,
        places.measure,
        places.rate_area,
        people.race,
        people.sex,
        places.precedence,
        unnest(range(given.first_age, if(given.last_age = 85, 90, given.last_age + 1))) as age,
        coalesce(given.year, places.launch_year) as year,
        given.rate,
        -- The user's later rates are assumptions for the main launch. No launch knows a later survey.
        given.year > places.launch_year
        and (places.launch_year != timeline.launch_year or given.source_line = '--measures') as is_later
    from {{ ref('measure_rows') }} as given
    inner join places on given.measure = places.measure and given.area = places.area
    cross join people
    cross join {{ ref('timeline') }} as timeline
    where
        given.rate is not null
        and people.race = coalesce(given.race, people.race)
        and people.sex = coalesce(given.sex, people.sex)
),

narrowest as (
    select * from by_age
    qualify precedence = min(precedence) over (partition by {{ series }}, age)
),

usable as (
    select * from narrowest
    qualify is_later is not true or year = min(year) over (partition by {{ series }}, age)
),

years as (
    select
        launch_year,
        measure,
        rate_area,
        year,
        lag(year) over in_order as earlier_year,
        lead(year) over in_order as later_year
    from usable
    group by launch_year, measure, rate_area, year
    window in_order as (partition by launch_year, measure, rate_area order by year)
),

-- Ages may have different years, so each is read off its own line in all of them.
in_every_year as (
    select
        spans.* exclude (year, rate, earlier_year, later_year),
        spans.age // 5 * 5 as age_start,
        years.year,
        sum(spans.rate * {{ weight_between('spans', 'years.year') }}) as rate
    from (
        select
            {{ series }},
            age,
            year,
            rate,
            lag(year) over in_order as earlier_year,
            lead(year) over in_order as later_year
        from usable
        window in_order as (partition by {{ series }}, age order by year)
    ) as spans
    inner join years using (launch_year, measure, rate_area)
    group by all
),

-- A group is there for everyone or for no one. Rates of households need all groups, to know the whole.
age_groups as (
    select distinct
        launch_year,
        measure,
        rate_area,
        age // 5 * 5 as age_start
    from usable
    union
    select
        launch_year,
        measure,
        rate_area,
        unnest(range(0, 90, 5))
    from places
    where rate_of != 'people'
),

-- Ages with no rate count as zero.
by_group as (
    select
        {{ series }},
        age_start::int as age_start,
        year,
        years.earlier_year,
        years.later_year,
        {% for fifth in range(5) %}
            coalesce(sum(given.rate) filter (where given.age % 5 = {{ fifth }}), 0) as rate_{{ fifth }},
        {% endfor %}
        list_unique([rate_0, rate_1, rate_2, rate_3, rate_4]) > 1 as is_divided
    from age_groups
    inner join years using (launch_year, measure, rate_area)
    cross join people
    left join in_every_year as given using ({{ series }}, age_start, year)
    group by {{ series }}, age_start, year, years.earlier_year, years.later_year
)

select * from by_group
