{# The first of the two steps that make a measure: multiply the people by their rates. bounded_measures is the second.
   The mart `measures`, the stored macro `measures_in`, the years of counts and the backtests all share this SQL, and
   reach it through at_published_rates or at_launch_rates. Warehouses keep it, so it must run on DuckDB 1.1. #}


{# Multiplies each cell by its rates, and sums the result over races and sexes. No count has scaled the rates yet.

   Arguments that are relations:
     cells     The people: `keys`, county_fips, race, sex, age_start, population, in_group_quarters,
               in_institutions_or_barracks, lower_80, upper_80.
     years     Has a column `year`, with every year of `cells`.
     rates     Shaped like rates.measure_rates: one row for each measure, set of rates (`rate_area`), race, sex, age
               group and given year. rate_0 to rate_4 are the rates at the group's five single ages, and `is_divided`
               says that they differ. earlier_year and later_year are the given years on either side.
     counties  Shaped like rates.measure_counties: each measure and county's `rate_area`, and its `rate_of`, which is
               people, people_in_households, noninstitutional_civilians or households.
     headship  Shaped like rates.household_rates: county_fips, age_start, count_year and the headship `rate`.
     patterns  Shaped like rates.age_patterns. With `profiles`, it lets split_groups divide a group into single ages.
     profiles  Shaped like rates.age_profiles.
     known     Optional: the people whose single `age` is known, such as those whom a what-if adds.
   Arguments that are SQL text:
     keys          The columns that tell one projection and year from another. `year` must be among them.
     launch        'launch_year,' with its comma, if `rates`, `counties` and `headship` have rows for each launch.
     pattern_year  The year as of which a row follows `patterns` and `profiles`. Where it is null, the row does not.
   `is_projected` says that the cells are the main projection's, whose later births split_groups allows for.

   Returns one row for each of `keys`, measure, county and five-year age group that has a rate, with `rate_of` and:
     population, lower_80, upper_80  The sums of those columns of `cells`.
     base            What the rates apply to: the people or the households that `rate_of` names.
     people          The measure itself, such as the number of workers: base * the group's mean rate.
     fraction, rate  For the bounds, the group's rates restated as one `rate` that applies at a `fraction` of its ages.
#}
{% macro at_rates(
    cells, keys, years, rates, counties, headship, patterns, profiles,
    is_projected=false, known=none, launch='', pattern_year='year'
) -%}
    {#- A cell with nobody in it still needs a weight, so that an empty age group keeps its rates. -#}
    {%- set least_weight = 1e-12 -%}
    with rates_by_year as (
        {{ measure_rates_in_years(rates, years, launch) }}
    ),

    -- This adds at_0 to at_4, in proportion to a cell's people at its five single ages.
    -- Splitting is slow, so it is kept to the range of age groups whose rates differ by single age.
    -- with_known_ages marks the people of `known`, who keep their own ages when their group is split.
    cells_by_single_age as (
        {{ split_groups(
            groups='(' ~ with_known_ages(cells, known) ~ ')',
            keys=keys,
            years=years,
            patterns=patterns,
            profiles=profiles,
            is_projected=is_projected,
            first_age='(select min(age_start) from ' ~ rates ~ ' where is_divided)',
            last_age='(select max(age_start) from ' ~ rates ~ ' where is_divided)',
            year=pattern_year
        ) }}
    ),

    -- cell_rate is the rate of a cell's people. plain_mean and mean_square are over its five ages, each counted alike.
    cells_with_rates as (
        -- The cells whose five ages have one rate.
        select
            {{ keys }}, measure, rate_of, county_fips, age_start, population, lower_80, upper_80,
            in_group_quarters, in_institutions_or_barracks,
            rate_0 as plain_mean,
            rate_0 * rate_0 as mean_square,
            rate_0 as cell_rate
        from {{ cells }}
        inner join (select {{ launch }} measure, county_fips, rate_area, rate_of from {{ counties }})
            using ({{ launch }} county_fips)
        inner join (select * from rates_by_year where is_divided = false)
            using ({{ launch }} measure, rate_area, year, race, sex, age_start)

        union all

        -- The cells whose ages have different rates, which are weighted by the people at each age.
        -- An empty cell takes the plain mean.
        select
            {{ keys }}, measure, rate_of, county_fips, age_start, population, lower_80, upper_80,
            in_group_quarters, in_institutions_or_barracks,
            (rate_0 + rate_1 + rate_2 + rate_3 + rate_4) / 5 as plain_mean,
            (rate_0 * rate_0 + rate_1 * rate_1 + rate_2 * rate_2 + rate_3 * rate_3 + rate_4 * rate_4) / 5
                as mean_square,
            coalesce(
                (rate_0 * at_0 + rate_1 * at_1 + rate_2 * at_2 + rate_3 * at_3 + rate_4 * at_4)
                / nullif(at_0 + at_1 + at_2 + at_3 + at_4, 0),
                plain_mean
            ) as cell_rate
        from cells_by_single_age
        inner join (select {{ launch }} measure, county_fips, rate_area, rate_of from {{ counties }})
            using ({{ launch }} county_fips)
        inner join (select * from rates_by_year where is_divided = true)
            using ({{ launch }} measure, rate_area, year, race, sex, age_start)
    ),

    -- Rates of noninstitutional civilians do not apply to people in institutions or barracks. Rates of households, and
    -- of people in households, do not apply to anyone in group quarters.
    cells_with_weights as (
        select
            *,
            population - case rate_of
                when 'people' then 0
                when 'noninstitutional_civilians' then in_institutions_or_barracks
                else in_group_quarters
            end as eligible,
            greatest(eligible, {{ least_weight }}) as weight
        from cells_with_rates
    ),

    summed_by_age_group as (
        select
            {{ keys }}, measure, rate_of, county_fips, age_start,
            sum(population) as population,
            sum(lower_80) as lower_80,
            sum(upper_80) as upper_80,
            greatest(sum(eligible), 0) as eligible,
            sum(weight * cell_rate) / sum(weight) as mean_rate,
            -- The squared mean over the mean square: a rate of r at two ages of five gives 2/5, at the rate r.
            -- A group whose rates are all 0 has a fraction of 1.
            coalesce(sum(weight * (plain_mean * plain_mean)) / nullif(sum(weight * mean_square), 0), 1) as fraction,
            sum(weight * plain_mean) / sum(weight) / fraction as rate
        from cells_with_weights
        group by {{ keys }}, measure, rate_of, county_fips, age_start
    )

    select
        {{ keys }},
        ages.measure,
        ages.rate_of,
        ages.county_fips,
        ages.age_start,
        ages.population,
        ages.lower_80,
        ages.upper_80,
        ages.fraction,
        ages.rate,
        -- headship_in gives the households for each person: the county's headship rate, which falls a little with time.
        ages.eligible
        * case when ages.rate_of = 'households' then {{ headship_in('year', 'headship') }} else 1 end as base,
        base * ages.mean_rate as people
    from summed_by_age_group as ages
    left join {{ headship }} as headship using ({{ launch }} county_fips, age_start)
{%- endmacro %}


{# Reads the rates off in each wanted year. A rate lies on a straight line between its given years, and holds before
   the first and after the last. `rates`, `years` and `launch` are as for at_rates.
   Returns one row for each measure, rate_area, wanted year, race, sex and age group, and for each launch if `launch` is
   given, with is_divided and rate_0 to rate_4. #}
{% macro measure_rates_in_years(rates, years, launch) -%}
    select
        {{ launch }} measure, rate_area, wanted.year, race, sex, age_start,
        bool_or(is_divided) as is_divided
        {%- for age_in_group in range(5) %},
            sum(rate_{{ age_in_group }} * {{ weight_between('given', 'wanted.year') }}) as rate_{{ age_in_group }}
        {%- endfor %}
    from {{ rates }} as given
    -- A given year counts between its two neighbors. Where it has none, the years 0 and 9999 stand for no limit.
    inner join (select distinct year from {{ years }}) as wanted
        on wanted.year > coalesce(earlier_year, 0) and wanted.year < coalesce(later_year, 9999)
    group by {{ launch }} measure, rate_area, wanted.year, race, sex, age_start
{%- endmacro %}
