with lines as (
    select * from {{ ref('as_lines') }}
),

members as (
    select distinct
        county_id,
        county_fips,
        unnest([county_fips, state_fips, 'All']) as area
    from {{ ref('as_trends') }}
),

places as (
    select
        scenario,
        measure,
        breadth,
        area,
        year,
        sum(if(value is null, 0, weight)) as weight,
        coalesce(sum(weight * value), 0) as amount
    from lines
    where measure != 'life_expectancy'
    group by all

    union all by name

    select * from {{ ref('as_mortality') }}
),

own_averages as (
    {{ migration_averages(ref('past_moves'), 'lines') }}
),

averages as (
    select
        lines.scenario,
        measure,
        lines.breadth,
        lines.year,
        county_fips,
        sum(lines.weight) as weight,
        sum(lines.weight * own_averages.people) as people
    from lines
    inner join members using (area)
    inner join own_averages using (measure, first_year, last_year, county_fips)
    group by all
)

select
    scenario,
    measure,
    year,
    members.county_id,
    struct_pack(
        breadth := min(breadth),
        {% for name in ['weight', 'amount'] %}
            {{ name }}s := [
                {% for each in [1, 2, 3] %}
                    max(places.{{ name }}) filter (where breadth = {{ each }}){{ ',' if not loop.last }}
                {% endfor %}
            ],
        {% endfor %}
        average_weight := arg_min(coalesce(averages.weight, 0), breadth),
        average := arg_min(coalesce(averages.people, 0), breadth)
    ) as target
from places
inner join members using (area)
left join averages using (scenario, measure, breadth, year, county_fips)
group by scenario, measure, year, members.county_id
