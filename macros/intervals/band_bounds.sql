{# The 80% bounds of a band of ages, such as 5-17, and of a measure, which is a band whose ages count unequally.
   Only counties' totals and five-year age groups have bounds of their own, so a band's bounds are built from those.

   A band has three independent errors, and their widths add as squares:

       band's width² = total's width² + share's width² + rates' width²

   - The *total* is the county's whole population. If the total is 5% too high, so is the band.
   - The *share* is the band's part of that total. Its error is built from those of the band's age groups.
   - The *rates* are a measure's table of rates. A plain band has no such error.

   Each side has its own widths: `below` leads to lower_80, and `above` leads to upper_80. Two checks on the equations:
   a band of one whole age group gets that group's bounds, and a band of all ages gets the total's bounds.
   The first fails only if the group's width is below its county's, and the band then gets the county's width.
   The unit tests of backtest_bands work an example by hand, and docs/methods/intervals.md describes the method.
   Warehouses keep this SQL, so it must run on DuckDB 1.1. #}


{# Sums age groups to bands, and counties to places, with bounds.

   `keys` is the text of the columns that identify one band in one projection, such as 'method, year, band'.
   `members` is a relation with a row for each place and each of its counties: level, area and county_fips.
   If `members` is false or none, `groups` must have the level and area itself.
   `groups` is a relation with one row for each of `keys`, county_fips and age group that the band touches:
     people             What the band counts in the age group.
     fraction           The part of the group's five ages that count: 3/5 for ages 15-17.
     group_population, group_lower_80, group_upper_80      The whole age group and its bounds.
     county_population, county_lower_80, county_upper_80   The county's total and its bounds.
     is_extrapolated    Null where the bounds are missing, or are a method's own low and high projections.
   `has_rates` is true for a measure, whose `groups` also have:
     rate               What each person of the ages that count adds to the measure.
     base               The people or households of the age group to whom the rate applies.
     whole              The county's base at all ages. Null means that the rows cover every age, so `base` is summed.
     below_whole, above_whole   The widths of that whole, or null to use the widths of the county's total.
     rate_width         The width of the rates' own error.
   For example, rates for each person aged 5-17 have rows for those ages only. So `whole` is the county's population,
   and below_whole and above_whole are null. Rates for each household have a row for every age of householder, whose
   `base` is that age's households. So `whole` is null, and below_whole and above_whole are the widths of the county's
   households, which then serve as the *total*. Only rates of households set those two.

   Returns one row for each of `keys`, level and area, with population (the band's people or the measure's value),
   lower_80, upper_80 and is_extrapolated. A place is left out if one of its counties has a null population.
   The macro assumes that, for one value of `keys`, a place's counties all have bounds or all lack them. In a mix, a
   county with no bounds would add its people to the place, but no error. #}
{% macro band_bounds(groups, members, keys, has_rates=false) -%}
    {%- set county_keys = keys ~ (', county_fips' if members else ', level, area, county_fips') -%}
    {#- These keep an empty band from dividing by zero. They lie far below any real figure. -#}
    {%- set least_divisor = 1e-18 -%}
    {%- set least_squared_divisor = 1e-36 -%}

    -- Step 1. Read the widths of each age group, and of its county's total, from their bounds.
    with groups_with_widths as (
        select
            {{ county_keys }},
            people,
            fraction,
            {% if has_rates %}
                rate,
                base,
                whole,
                below_whole,
                above_whole,
                rate_width,
            {% else %}
                -- A plain band is a measure that counts each person once.
                1 as rate,
                group_population as base,
                county_population as whole,
                null as below_whole,
                null as above_whole,
                0 as rate_width,
            {% endif %}
            group_population,
            group_lower_80,
            group_upper_80,
            county_population,
            is_extrapolated,
            {{ width_of('group_lower_80', 'group_population') }} as group_width_below,
            {{ width_of('group_upper_80', 'group_population') }} as group_width_above,
            {{ width_of('county_lower_80', 'county_population') }} as county_width_below,
            {{ width_of('county_upper_80', 'county_population') }} as county_width_above
        from {{ groups }}
    ),

    -- Step 2. Find the error of each age group that its county's total does not explain, in people.
    groups_with_errors as (
        select
            *,
            {{ error_beyond_total(
                people='people', group_width='group_width_below', county_width='county_width_below',
                group_population='group_population', county_population='county_population'
            ) }} as group_error_below,
            {{ error_beyond_total(
                people='people', group_width='group_width_above', county_width='county_width_above',
                group_population='group_population', county_population='county_population'
            ) }} as group_error_above
        from groups_with_widths
    ),

    -- Step 3. Sum the age groups to one row for each band and county.
    county_band_sums as (
        select
            {{ county_keys }},
            sum(people) as population,
            -- The band's size if each group's people were spread evenly over its five ages.
            sum(base * fraction * rate) as size_if_evenly_spread,
            -- What one person adds to the band: 1 in a plain band, and otherwise a mean of the rates. Each rate is
            -- weighted by what its group adds, and so by itself, so that ages with a rate near zero do not dilute it.
            --     one_person = sum(base × fraction × rate²) / sum(base × fraction × rate)
            -- Rates of 0.6 for adults and 0 for children give 0.6, like a plain band of adults times 0.6.
            -- An empty band has no weights. It takes its highest rate, so that step 6 still has a person to add.
            coalesce(sum(base * fraction * rate * rate) / nullif(size_if_evenly_spread, 0), max(rate)) as one_person,
            coalesce(any_value(whole), sum(base)) as base_of_all_ages,
            any_value(coalesce(below_whole, county_width_below)) as total_width_below,
            any_value(coalesce(above_whole, county_width_above)) as total_width_above,
            any_value(rate_width) as width_of_rates,
            {{ variance_of_age_groups('group_error_below', 'fraction') }} as groups_variance_below,
            {{ variance_of_age_groups('group_error_above', 'fraction') }} as groups_variance_above,
            -- The highest upper bound of any age group that lies wholly within the band.
            -- The group's bound is for all its people, so it serves only where the rate applies to them all (base =
            -- group_population), and not to households or to a group less its people in group quarters. Null if no
            -- group qualifies.
            max(case when fraction = 1 and base = group_population then rate * group_upper_80 end)
                as highest_group_bound,
            -- low_path and high_path are for a method with its own low and high projections. The band takes the same
            -- part of those as it does of the group's people. In an empty group, that part is fraction × rate.
            sum(case when group_population > 0 then people / group_population else fraction * rate end * group_lower_80)
                as low_path,
            sum(case when group_population > 0 then people / group_population else fraction * rate end * group_upper_80)
                as high_path,
            bool_or(is_extrapolated) as is_extrapolated
        from groups_with_errors
        group by {{ county_keys }}
    ),

    -- Step 4. Turn the groups' variance, which is in people, into the squared width of the band's share:
    --     share's width² = groups' variance × the part of the county that is outside the band / band's size²
    -- A person who is put at the wrong age within the band is no error, so a band of all ages has none.
    -- The part outside uses size_if_evenly_spread, which has the same base and rates as the size that it is divided by.
    -- The band's size is `population`, its actual figure, since that is what the width is applied to in step 6.
    county_band_shares as (
        select
            *,
            -- What the band would come to if everyone counted at the rate one_person: in a plain band, the county.
            one_person * base_of_all_ages as size_if_all_ages_counted,
            greatest(1 - size_if_evenly_spread / greatest(size_if_all_ages_counted, {{ least_divisor }}), 0)
                as part_outside_band,
            part_outside_band / greatest(population * population, {{ least_squared_divisor }}) as to_squared_width,
            to_squared_width * groups_variance_below as squared_share_width_below,
            to_squared_width * groups_variance_above as squared_share_width_above
        from county_band_sums
    ),

    -- Step 5. Add the errors one at a time: first the share's to the total's, and then the rates' too.
    county_band_widths as (
        select
            *,
            sqrt(total_width_below ** 2 + squared_share_width_below) as width_with_share_below,
            sqrt(total_width_above ** 2 + squared_share_width_above) as width_with_share_above,
            sqrt(total_width_below ** 2 + squared_share_width_below + width_of_rates ** 2) as width_with_rates_below,
            sqrt(total_width_above ** 2 + squared_share_width_above + width_of_rates ** 2) as width_with_rates_above,
            -- For the cap on the upper bound in step 10: the width of a band of all ages, which has no share's error.
            {{ in_quadrature('total_width_above', 'width_of_rates') }} as all_ages_width_above
        from county_band_shares
    ),

    -- Step 6. Turn each width into a distance from the band to its bound, in people.
    -- Widths are on the scale of ln(people + 1), so one person is added to the band.
    county_band_distances as (
        select
            *,
            (population + one_person) * (1 - exp(-total_width_below)) as total_below,
            (population + one_person) * (1 - exp(-width_with_share_below)) as with_share_below,
            (population + one_person) * (1 - exp(-width_with_rates_below)) as with_rates_below,
            (population + one_person) * (exp(total_width_above) - 1) as total_above,
            (population + one_person) * (exp(width_with_share_above) - 1) as with_share_above,
            (population + one_person) * (exp(width_with_rates_above) - 1) as with_rates_above,
            -- For that cap too: the distance from a band of all ages to its upper bound.
            (size_if_all_ages_counted + one_person) * (exp(all_ages_width_above) - 1) as all_ages_above,
            -- How far the highest group's bound lies above the band. It is 0 if it lies below, or is null.
            greatest(highest_group_bound - population, 0) as highest_group_above
        from county_band_widths
    ),

    -- Step 7. Split each distance into its three errors, because they go together differently across counties.
    -- An error's own distance is what it added: √(distance with the error² - distance without the error²).
    county_band_errors as (
        select
            *,
            {{ independent_remainder('with_share_below', 'total_below') }} as share_below,
            -- A band reaches at least as high as any whole age group within it. What this floor adds counts as the
            -- share's error, because it comes from one age group, and not from the county's total or the rates.
            {{ independent_remainder('greatest(with_share_above, highest_group_above)', 'total_above') }}
                as share_above,
            {{ independent_remainder('with_rates_below', 'with_share_below') }} as rates_below,
            {{ independent_remainder('with_rates_above', 'with_share_above') }} as rates_above
        from county_band_distances
    ),

    -- Step 8. Sum each place's counties within each state, which is the first two digits of county_fips. Two counties'
    -- errors go together more if they share a state, so step 9 needs each state's own sums.
    -- For each error, with d as a county's distance, this keeps Σ d, and Σ d² in the column that ends in _squares.
    state_band_sums as (
        select
            {{ keys }},
            level,
            area,
            sum(population) as population,
            sum(size_if_all_ages_counted) as size_if_all_ages_counted,
            sum(low_path) as low_path,
            sum(high_path) as high_path,
            sum(total_below) as total_below, sum(total_below * total_below) as total_below_squares,
            sum(total_above) as total_above, sum(total_above * total_above) as total_above_squares,
            sum(share_below) as share_below, sum(share_below * share_below) as share_below_squares,
            sum(share_above) as share_above, sum(share_above * share_above) as share_above_squares,
            sum(rates_below) as rates_below, sum(rates_below * rates_below) as rates_below_squares,
            sum(rates_above) as rates_above, sum(rates_above * rates_above) as rates_above_squares,
            sum(all_ages_above) as all_ages_above, sum(all_ages_above * all_ages_above) as all_ages_above_squares,
            bool_or(is_extrapolated) as is_extrapolated,
            bool_and(population is not null) as has_every_county
        from county_band_errors
        {% if members %}
            inner join {{ members }} using (county_fips)
        {% endif %}
        group by {{ keys }}, level, area, left(county_fips, 2)
    ),

    -- Step 9. Combine each error over the place's counties, allowing for their correlation, and add the three errors.
    -- Both variance macros give Σ d² + 2 Σ r × d × d', over all pairs of counties with correlation r. Equivalently:
    --     variance = (1 - within) × Σ d² + (within - between) × Σ (a state's Σ d)² + between × (Σ d)²
    --
    --     macro                      errors            r within a state  r between states
    --     variance_of_county_totals  totals and rates  0.35              0.07
    --     variance_of_county_shares  shares            0.5               0.3
    --
    -- So totals' distances of 300 and 400 in one state make √(300² + 400² + 2 × 0.35 × 300 × 400) = 578, and not 700.
    -- A place of one county keeps that county's distances. sum_counties.sql has the macros and their reasons.
    place_band_distances as (
        select
            {{ keys }},
            level,
            area,
            sum(population) as population,
            sum(low_path) as low_path,
            sum(high_path) as high_path,
            sqrt(
                {{ variance_of_county_totals('total_below', 'total_below_squares') }}
                + {{ variance_of_county_shares('share_below', 'share_below_squares') }}
                + {{ variance_of_county_totals('rates_below', 'rates_below_squares') }}
            ) as distance_below,
            sqrt(
                {{ variance_of_county_totals('total_above', 'total_above_squares') }}
                + {{ variance_of_county_shares('share_above', 'share_above_squares') }}
                + {{ variance_of_county_totals('rates_above', 'rates_above_squares') }}
            ) as distance_above,
            -- The cap of step 10: the upper bound that the place's band would have if all ages counted.
            sum(size_if_all_ages_counted)
            + sqrt({{ variance_of_county_totals('all_ages_above', 'all_ages_above_squares') }}) as all_ages_upper_80,
            bool_or(is_extrapolated) as is_extrapolated
        from state_band_sums
        group by {{ keys }}, level, area
        -- A sum that lacks a county would pass for the whole place.
        having bool_and(has_every_county)
    )

    -- Step 10. No bound is negative, and no band's upper bound passes that of all ages.
    -- A method's own low and high projections simply add up.
    select
        {{ keys }},
        level,
        area,
        population,
        case when is_extrapolated is null then low_path else greatest(0, population - distance_below) end as lower_80,
        case
            when is_extrapolated is null then high_path
            else {{ at_most('greatest(0, population + distance_above)', 'all_ages_upper_80') }}
        end as upper_80,
        is_extrapolated
    from place_band_distances
{%- endmacro %}


{# An expression for step 2: the error of an age group that its county's total does not explain, in people.

       error = people × √((group's width² - county's width²) / the part of the county that is outside the group)

   The difference of squares is the squared width of the group's share. Dividing by the part outside the group undoes
   what step 4 does to a band, so that a band of one group gets that group's width back.
   A group whose width is below its county's has no error of its own, hence the floor of 0.
   Each argument is an expression: the `people` whom the band counts in the group, the two widths on one side, and the
   populations of the whole group and of its county. #}
{% macro error_beyond_total(people, group_width, county_width, group_population, county_population) -%}
    {#- This keeps an empty county, or a group that holds the whole county, from dividing by zero. -#}
    {%- set least_divisor = 1e-9 -%}
    {{ people }} * sqrt(
        greatest({{ group_width }} ** 2 - {{ county_width }} ** 2, 0)
        / greatest(
            1 - {{ group_population }} / greatest({{ county_population }}, {{ least_divisor }}),
            {{ least_divisor }}
        )
    )
{%- endmacro %}


{# An aggregate for step 3: the variance of the sum of a band's age groups. `error` is each group's error in people,
   and `fraction` is the part of the group's ages that count.

       variance = Σ error² × (1 + splitting penalty × (1 / fraction - 1)) + 2 × correlation × Σ error × other error

   The second sum is over all pairs of groups. The SQL needs no pairs, because 2 Σ pairs = (Σ error)² - Σ error².
   Neither constant is fitted in a build. The correlation was chosen on backtests from 2000 and 2005 and on the ages of
   2024 (docs/accuracy.md). The penalty has no documented fit, and is a judgment. #}
{% macro variance_of_age_groups(error, fraction) -%}
    {#- The errors of different age groups mostly cancel. -#}
    {%- set correlation = 0.2 -%}
    {#- Part of a group is less certain than the whole group: for ages 15-17, a width of 0.10 becomes 0.11. -#}
    {%- set splitting_penalty = 0.3 -%}
    (
        sum({{ error }} ** 2 * (1 - {{ correlation }} + {{ splitting_penalty }} * (1 / {{ fraction }} - 1)))
        + {{ correlation }} * sum({{ error }}) ** 2
    )
{%- endmacro %}
