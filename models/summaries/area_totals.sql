with counties as not materialized (
    select * from {{ ref('county_totals') }}
),

areas as (
    select
        'county' as level,
        * rename (county_fips as area)
    from counties

    union all by name

    select
        counties.method,
        counties.scenario,
        counties.year,
        members.level,
        members.area,
        sum(columns('^(population|lower_80|upper_80|under_.*)$'))
    from counties
    inner join {{ ref('county_groups') }} as members on counties.county_fips = members.county_fips
    group by all
)

select
    method,
    scenario,
    year,
    level,
    area,
    population,
    lower_80,
    upper_80,
    -- People are taken as evenly spread within their group, and 85+ as five years wide.
    case
        when population = 0 then null
        {% for age in range(0, 90, 5) %}
            {% set younger = 'under_' ~ age if age else 0 %}
            {% set up_to = 'under_' ~ (age + 5) if age < 85 else 'population' %}
            when {{ up_to }} >= population / 2
                then {{ age }} + 5 * (population / 2 - {{ younger }}) / ({{ up_to }} - {{ younger }})
        {% endfor %}
    end as median_age,
    under_20 as aged_under_20,
    under_65 - under_20 as aged_20_to_64,
    greatest(population - under_65, 0) as aged_65_plus
from areas
