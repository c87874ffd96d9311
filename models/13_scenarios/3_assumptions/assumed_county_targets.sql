with lines as (
    select * from {{ ref('assumption_target_weights') }}
),

members as (
    select distinct
        county_id,
        county_fips,
        unnest([county_fips, state_fips, 'All']) as area
    from {{ ref('assumed_past_trends') }}
),

places as (
    select
        scenario,
        assumption,
        level_rank,
        area,
        year,
        sum(if(value is null, 0, weight)) as weight,
        coalesce(sum(weight * value), 0) as amount
    from lines
    where assumption != 'life_expectancy'
    group by all

    union all by name

    select * from {{ ref('assumed_mortality') }}
),

own_averages as (
    {{ migration_averages(ref('observed_county_migration'), 'lines') }}
),

averages as (
    select
        lines.scenario,
        assumption,
        lines.level_rank,
        lines.year,
        county_fips,
        sum(lines.weight) as weight,
        sum(lines.weight * own_averages.people) as people
    from lines
    inner join members using (area)
    inner join own_averages using (assumption, first_year, last_year, county_fips)
    group by all
)

select
    scenario,
    assumption,
    year,
    members.county_id,
    struct_pack(
        level_rank := min(level_rank),
        {% for name in ['weight', 'amount'] %}
            {{ name }}s := [
                {% for each in [1, 2, 3] %}
                    max(places.{{ name }}) filter (where level_rank = {{ each }}){{ ',' if not loop.last }}
                {% endfor %}
            ],
        {% endfor %}
        average_weight := arg_min(coalesce(averages.weight, 0), level_rank),
        average := arg_min(coalesce(averages.people, 0), level_rank)
    ) as target
from places
inner join members using (area)
left join averages using (scenario, assumption, level_rank, year, county_fips)
group by scenario, assumption, year, members.county_id
