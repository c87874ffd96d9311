{# The table macros for any year and any ages, in the schema `home`. `countycast export` renders this file too, so it
   uses nothing of dbt's. Keep to SQL that DuckDB 1.1 has, and name no database: the file may be renamed.
   `steps` names rates.adjustment_steps, if there may be any. With `is_history` they split the observed years. #}
{% macro create_age_macros(home, patterns, steps=none, build_id=none, is_history=false) -%}
    {#- A macro reads the tables of the database in use, whichever holds the macro. #}
    {%- set is_in_use -%}
        {%- if build_id -%}
            case when exists (from marts.build_info where key = 'build_id' and value = '{{ build_id }}') then true
            else error('This macro reads the warehouse in use, which is not its own. First run `use` on its own.') end
        {%- else -%}
            true
        {%- endif -%}
    {%- endset %}
    {%- set is_band -%}
        case when first_age between 0 and least(last_age, 85) then true
        else error('first_age is from 0 to 85, and at most last_age. 85 stands for 85 and over.') end
    {%- endset %}
    {%- set spans, cells = spans_around('in_year', is_in_use), 'marts.projections' %}
    {%- if is_history %}
        {%- set spans = "select '' as method, '' as scenario, in_year as launch_year, in_year as earlier, in_year as later" %}
        {%- set cells = "(select '' as method, '' as scenario, * from marts.population_history)" %}
    {%- endif %}

    {% if steps %}
        -- For the macros and exports: adjusted people in that year, and how many a line between published years misses.
        create or replace macro {{ home }}.adjustments_in(in_year) as table
        select method, scenario, county_fips, race, sex, age_start, age, sum(people * weight) as people,
            sum(people * (weight - published_weight)) as correction,
            sum(people * (weight - published_weight) * (not is_group_quarters)::int) as correction_in_households,
            sum(people * (weight - published_weight) * headship_rate) as correction_of_households
        from (
            select
                *,
                greatest(least(
                    (in_year - earlier_year) / (year - earlier_year), (later_year - in_year) / (later_year - year)
                ), 0) as weight,
                case when year in (earlier, later) then 1 - abs(year - in_year) / greatest(later - earlier, 1) else 0 end
                    as published_weight
            from {{ steps }}
            inner join ({{ spans }}) using (method, scenario)
            where year between in_year - 4 and in_year + 4
        )
        group by method, scenario, county_fips, race, sex, age_start, age;
    {% endif %}

    create or replace macro {{ home }}.single_ages(in_year) as table
    with spans as (
        {{ spans }}
    ),

    five_year_groups as (
        select
            cells.method,
            cells.scenario,
            cells.county_fips,
            cells.race,
            cells.sex,
            cells.age_start,
            any_value(spans.launch_year) = in_year as is_launch,
            sum(cells.population * (1 - abs(cells.year - in_year) / greatest(spans.later - spans.earlier, 1))) as people
        from {{ cells }} as cells
        inner join spans on cells.method = spans.method and cells.scenario = spans.scenario
        where cells.year between in_year - 4 and in_year + 4 and cells.year between spans.earlier and spans.later
        group by cells.method, cells.scenario, cells.county_fips, cells.race, cells.sex, cells.age_start
    ),

    {% if steps %}
        -- People whose ages a user gave are set aside, and put back at those ages once the others are split.
        unknown_ages as (
            select
                five_year_groups.* exclude (people),
                greatest(five_year_groups.people + coalesce(adjusted.correction, 0), 0) as everyone,
                greatest(everyone - coalesce(adjusted.people, 0), 0) as people
            from five_year_groups
            left join (
                select method, scenario, county_fips, race, sex, age_start, sum(correction) as correction,
                    sum(people) filter (where age is not null) as people
                from {{ home }}.adjustments_in(in_year)
                group by method, scenario, county_fips, race, sex, age_start
            ) as adjusted using (method, scenario, county_fips, race, sex, age_start)
        ),
    {% endif %}

    -- A monotone cubic through the cumulative counts: its slope between two groups is their harmonic mean.
    neighbours as (
        select
            *,
            lag(people, 1, people) over by_age as younger,
            lead(people, 1, people) over by_age as older
        from {{ 'unknown_ages' if steps else 'five_year_groups' }}
        window by_age as (partition by method, scenario, county_fips, race, sex order by age_start)
    ),

    ages as (
        select
            *,
            unnest(range(age_start, least(age_start + 5, 86)))::int as age,
            coalesce(2 * younger / nullif(younger + people, 0), 1) as slope_in,
            coalesce(2 * older / nullif(older + people, 0), 1) as slope_out
        from neighbours
    ),

    split as (
        select
            ages.*,
            ages.people * case when ages.age = 85 then 1 else coalesce(
                own.share,
                usual.share,
                -- What each fifth gets of the cubic's three Hermite terms.
                (
                    [13, 31, 37, 31, 13][ages.age % 5 + 1]
                    + [16, 2, -6, -8, -4][ages.age % 5 + 1] * ages.slope_in
                    + [-4, -8, -6, 2, 16][ages.age % 5 + 1] * ages.slope_out
                ) / 125
            ) end as population
        from ages
        left join (select *, true as is_launch from {{ patterns }} where sex != 'All' and year = in_year) as own
            using (county_fips, race, sex, age, is_launch)
        left join (select * from {{ patterns }} where sex = 'All') as usual using (county_fips, age)
    )

    select method, scenario, in_year::int as year, county_fips, race, sex, age,
    {% if steps %}
        -- If more leave an age than the split gave it, the rest of its group makes up for them.
        coalesce(at_age * everyone / nullif(sum(at_age) over one_group, 0), 0) as population
        from (
            select split.*, greatest(split.population + coalesce(adjusted.people, 0), 0) as at_age
            from split
            left join {{ home }}.adjustments_in(in_year) as adjusted using (method, scenario, county_fips, race, sex, age)
        )
        window one_group as (partition by method, scenario, county_fips, race, sex, age_start);
    {% else %}
        population from split;
    {% endif %}

    create or replace macro {{ home }}.age_band(in_year, first_age, last_age) as table
    select method, scenario, year, county_fips, race, sex, sum(population) as population
    from {{ home }}.single_ages(case when {{ is_band }} then in_year end)
    where age between first_age and last_age and {{ is_in_use }}
    group by method, scenario, year, county_fips, race, sex;

    {% if build_id %}
        create or replace macro {{ home }}.age_band_intervals(in_year, first_age, last_age) as table
        {{ bands_in_year(
            home,
            'in_year',
            '(select unnest(generate_series(first_age, least(last_age, 85))) as age where ' ~ is_band ~ ' and ' ~ is_in_use ~ ')',
            [],
            "(
                select unnest(['county', 'state', 'nation']) as level,
                    unnest([county_fips, state_fips, 'All']) as area, county_fips
                from marts.counties
                union all select 'area', area_name, county_fips from marts.areas
            )",
            ['level', 'area']
        ) }};
    {% endif %}
{%- endmacro %}


{# Each method and scenario that reaches the year, with its published years on either side. #}
{% macro spans_around(year, condition='true') -%}
    select
        method,
        scenario,
        min(year) as launch_year,
        max(year) filter (where year <= {{ year }}) as earlier,
        min(year) filter (where year >= {{ year }}) as later
    from marts.national_projections
    where {{ condition }}
    group by method, scenario
    having earlier is not null and later is not null
{%- endmacro %}


{# band_bounds in any year. `ages` has an `age` and the columns `band`; `condition` is on method, scenario and
   county_fips. #}
{% macro bands_in_year(home, year, ages, band, members, place, condition='true') -%}
    {%- set keys = ['method', 'scenario', 'year'] + band -%}
    {%- set groups -%}
        (
            select * from (
                select
                    {{ keys | join(', ') }},
                    county_fips,
                    age // 5 * 5 as group_start,
                    sum(population) as people,
                    -- A mask of the group's ages is quicker to count than distinct values.
                    case when group_start = 85 then 1 else bit_count(bit_or(1 << (age % 5))) / 5 end as fraction
                from (select * from {{ home }}.single_ages({{ year }}) where {{ condition }})
                inner join {{ ages }} using (age)
                group by {{ keys | join(', ') }}, county_fips, group_start
            )
            {% for prefix, mart in [('group', 'county_age_projections'), ('county', 'county_projections')] %}
                inner join (
                    select
                        method,
                        scenario,
                        county_fips,
                        {% for name in ['population', 'lower_80', 'upper_80'] %}
                            sum({{ name }} * (1 - abs(year - {{ year }}) / greatest(later - earlier, 1)))
                                as {{ prefix }}_{{ name }},
                        {% endfor %}
                        {{ 'age_start as group_start' if loop.first else 'bool_or(is_interval_extrapolated) as is_extrapolated' }}
                    from marts.{{ mart }}
                    inner join ({{ spans_around(year) }}) using (method, scenario)
                    where year between {{ year }} - 4 and {{ year }} + 4 and year between earlier and later and {{ condition }}
                    group by method, scenario, county_fips{{ ', age_start' if loop.first }}
                ) using (method, scenario, county_fips{{ ', group_start' if loop.first }})
            {% endfor %}
        )
    {%- endset -%}
    {{ band_bounds(groups, keys, members, place) }}
{%- endmacro %}
