{# A measure is the people times their rates. The mart, any year, the counts' years and the backtests all take these two
   steps. Models that are by launch pass `launch='launch_year,'`. The marts keep these, so `case`, not `if`. #}

{# For each of `keys`, measure, county and five-year group with a rate: its `population` and own paths, and what
   band_bounds needs of the rates. The arguments are relations:
   - `cells`: the keys (among them year), county_fips, race, sex, age_start, population, in_group_quarters, lower_80 and
     upper_80. `years` has their years; `known`, `patterns` and `pattern_year` are as in split_ages.sql.
   - `rates`, `counties` and `headship`: as rates.measure_rates, rates.measure_counties and rates.household_rates. #}
{% macro at_rates(
    cells, keys, years, rates, counties, headship, patterns, known=none, launch='', pattern_year='year'
) -%}
    {%- set fifths = range(5) -%}
    {%- set divided = '(select %s(age_start) from ' ~ rates ~ ' where is_divided)' -%}
    with rates_in as (
        select
            {{ launch }} measure, rate_area, wanted.year, race, sex, age_start, bool_or(is_divided) as is_divided
            {%- for fifth in fifths %},
                sum(rate_{{ fifth }} * {{ weight_between('given', 'wanted.year') }}) as rate_{{ fifth }}
            {%- endfor %}
        from {{ rates }} as given
        inner join (select distinct year from {{ years }}) as wanted
            on wanted.year > coalesce(earlier_year, 0) and wanted.year < coalesce(later_year, 9999)
        group by {{ launch }} measure, rate_area, wanted.year, race, sex, age_start
    ),

    -- Splitting is slow, so it is kept to the groups whose ages differ in their rates.
    split as (
        {{ split_groups(
            '(' ~ with_known_ages(cells, known) ~ ')', keys, years, patterns, divided % 'min', divided % 'max', pattern_year
        ) }}
    ),

    rated as (
        {% for is_divided in [false, true] %}
            select
                {{ keys }}, measure, rate_of, county_fips, age_start, population, lower_80, upper_80,
                population - case when rate_of = 'people' then 0 else in_group_quarters end as eligible,
                -- The least of weights leaves an empty group its rates.
                greatest(eligible, 1e-12) as weight,
                {% if is_divided %}
                    (rate_{{ fifths | join(' + rate_') }}) / 5 as mean,
                    ({% for fifth in fifths %}rate_{{ fifth }} * rate_{{ fifth }}{{ ' + ' if not loop.last }}{% endfor %}) / 5
                        as mean_square,
                    coalesce(
                        ({% for fifth in fifths %}rate_{{ fifth }} * at_{{ fifth }}{{ ' + ' if not loop.last }}{% endfor %})
                        / nullif(at_{{ fifths | join(' + at_') }}, 0),
                        mean
                    ) as cell_rate
                {% else %}
                    rate_0 as mean, rate_0 * rate_0 as mean_square, rate_0 as cell_rate
                {% endif %}
            from {{ 'split' if is_divided else cells }}
            inner join (select {{ launch }} measure, county_fips, rate_area, rate_of from {{ counties }})
                using ({{ launch }} county_fips)
            inner join (select * from rates_in where is_divided = {{ is_divided }})
                using ({{ launch }} measure, rate_area, year, race, sex, age_start)
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ),

    by_age as (
        select
            {{ keys }}, measure, rate_of, county_fips, age_start,
            sum(population) as population,
            sum(lower_80) as lower_80,
            sum(upper_80) as upper_80,
            greatest(sum(eligible), 0) as eligible,
            sum(weight * cell_rate) / sum(weight) as mean_rate,
            -- A rate of r at two ages of five is a fraction of 2/5 at the rate r.
            coalesce(sum(weight * (mean * mean)) / nullif(sum(weight * mean_square), 0), 1) as fraction,
            sum(weight * mean) / sum(weight) / fraction as rate
        from rated
        group by {{ keys }}, measure, rate_of, county_fips, age_start
    )

    select
        by_age.* exclude (eligible, mean_rate),
        eligible * case when rate_of = 'households' then {{ headship_in('year', 'headship') }} else 1 end as base,
        base * mean_rate as people
    from by_age
    left join {{ headship }} as headship using ({{ launch }} county_fips, age_start)
{%- endmacro %}


{# The measures of each place of `members`, with bounds. `groups` are from at_rates, with their people's bounds.
   `totals` has each county's people and households with theirs, by `run`, which is the keys but for any level and
   area. #}
{% macro bounded_measures(groups, totals, counties, members, run, launch='') -%}
    with parts as (
        select
            {{ run }},
            {{ 'level, area,' if not members }}
            measure,
            county_fips,
            ages.people * counties.scale as people,
            ages.rate * counties.scale as rate,
            ages.fraction,
            ages.base,
            case when ages.rate_of = 'people' then totals.population end as whole,
            ages.population as group_population,
            ages.lower_80 as group_lower_80,
            {{ at_most('ages.upper_80', 'totals.upper_80') }} as group_upper_80,
            {% for name in ['population', 'lower_80', 'upper_80'] %}
                totals.{{ name }} as county_{{ name }},
            {% endfor %}
            {% for bound, side in [('lower_80', 'below'), ('upper_80', 'above')] %}
                case when ages.rate_of = 'households' then {{ width_of('totals.households_' ~ bound, 'totals.households') }} end
                    as {{ side }}_whole,
            {% endfor %}
            {{ in_quadrature(
                'coalesce(counties.level_width, 0)',
                'coalesce(counties.width_after_ten_years, 0) * sqrt(abs(year - counties.tied_year) / 10)'
            ) }} as rate_width,
            totals.is_extrapolated
        from {{ groups }} as ages
        inner join (select * from {{ totals }}) as totals using ({{ run }}, county_fips)
        inner join {{ counties }} as counties using ({{ launch }} measure, county_fips)
    )

    select
        measure, {{ run }}, level, area, population as value, lower_80, upper_80, is_extrapolated as is_interval_extrapolated
    from ({{ band_bounds('parts', members, run ~ ', measure', has_rates=true) }})
{%- endmacro %}


{# The main launch's `cells` (method, scenario, year and labels) at their rates, from what the warehouse keeps.
   `added` are the people of what-ifs in those years, with their age and those in_group_quarters. The cells are read
   twice, and are passed as text because DuckDB would hold a CTE of them all in memory. #}
{% macro at_published_rates(cells, keys, years, added) -%}
    {%- set cell = 'county_fips, race, sex, age_start' -%}
    {%- set placed %}(
        select
            cells.*,
            coalesce(at_launch.population, 0) + coalesce(added.people, 0) as in_group_quarters
        from {{ cells }} as cells
        left join (select * from {{ published('group_quarters') }} where population > 0) as at_launch using ({{ cell }})
        left join (
            select method, scenario, year, {{ cell }}, sum(in_group_quarters) as people from {{ added }}
            where in_group_quarters != 0
            group by method, scenario, year, {{ cell }}
        ) as added using (method, scenario, year, {{ cell }})
    ){% endset %}
    {{ at_rates(
        placed, keys, years, published('measure_rates'), published('measure_counties'), published('household_rates'),
        published('age_patterns'), added
    ) }}
{%- endmacro %}


{# Likewise the `cells` of any launch (launch_year, year, cell_id, population and own paths), from the steps. Other
   `rates` than those of measure_schedules must have its shape. #}
{% macro at_launch_rates(cells, keys, years, rates=none) -%}
    with placed as not materialized (
        select given.*, labels.county_fips, labels.race, labels.sex, labels.age_start, launch.in_group_quarters
        from {{ cells }} as given
        inner join {{ ref('cells') }} as labels using (cell_id)
        inner join {{ ref('launch_cells') }} as launch using (launch_year, cell_id)
    )

    -- Single ages are known only as of the main launch.
    select * from ({{ at_rates(
        'placed', keys, years, rates or ref('measure_schedules'), ref('measure_rate_areas'),
        ref_or_empty('headship_rates'),
        ref('single_age_patterns'), launch='launch_year,',
        pattern_year='if(launch_year = (select timeline.launch_year from ' ~ ref('timeline') ~ ' as timeline), year, null)'
    ) }})
{%- endmacro %}


{# For checking a measure against its people. `cells` and `years` are as for at_launch_rates, of one launch. For each
   measure, year and county, it returns what the rates have `predicted` before any scaling, the people or households
   whom they have `covered` with a rate above zero, and `is_share`: whether none of the county's rates is above 1. #}
{% macro predicted_and_covered(cells, years) -%}
    {%- set schedules = ref('measure_schedules') -%}
    {%- set ones %}(
        select * replace (
            {%- for fifth in range(5) %} (rate_{{ fifth }} > 0)::int::double as rate_{{ fifth }}{{ ',' if not loop.last }}{% endfor %}
        )
        from {{ schedules }}
    ){% endset -%}
    with
    {% for name, rates in [('predicted', schedules), ('covered', ones)] %}
        {{ name }}_counties as (
            select launch_year, measure, year, county_fips, sum(people) as {{ name }}
            from ({{ at_launch_rates(cells, 'launch_year, year', years, rates) }}) as rated
            group by all
        ),
    {% endfor %}
    shares as (
        select launch_year, measure, rate_area, max(greatest(rate_0, rate_1, rate_2, rate_3, rate_4)) <= 1 as is_share
        from {{ schedules }}
        group by all
    )

    select measure, year, county_fips, rate_of, is_share, predicted, covered
    from predicted_counties
    inner join covered_counties using (launch_year, measure, year, county_fips)
    inner join {{ ref('measure_rate_areas') }} using (launch_year, measure, county_fips)
    inner join shares using (launch_year, measure, rate_area)
{%- endmacro %}


{# For findings: every measure and county, with the county's `label` and its row of rates.measure_counties, if any. #}
{% macro measured_counties() -%}
    (
        select scales.* exclude (measure, county_fips), measure, county_fips, county_name || ' (' || county_fips || ')' as label
        from {{ ref('published_counties') }}
        cross join (select distinct measure from {{ ref('measure_rows') }} where has_rates) as measures
        left join (from {{ ref('measure_scales') }} semi join {{ ref('timeline') }} using (launch_year)) as scales
            using (measure, county_fips)
    ) as counties
{%- endmacro %}
