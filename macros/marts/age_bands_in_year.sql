{# Counts the people in bands of ages, such as 5 to 17, in any year, and gives them 80% bounds.
   A band's people are a sum of single ages. Its bounds are built from those of the five-year groups that it touches.

   - `in_year` is the year wanted, as SQL.
   - `first_ages` and `last_ages` are two SQL lists that pair up into bands. A last age of 85 means 85 and over.
   - `members` is a relation that lists the counties of each place: level, area and county_fips.

   The people come from marts.county_projections and the stored macros ages_between and county_age_projections_in.
   Returns one row for each method, scenario, place and band. Stored macros keep this SQL, so it must run on
   DuckDB 1.1. #}
{% macro age_bands_in_year(in_year, first_ages, last_ages, members) -%}
    with bands as (
        select
            unnest({{ first_ages }}) as band_start,
            unnest({{ last_ages }}) as band_end
    ),

    -- One row for each band and single age in it. is_band stops the query on a band that cannot be given.
    band_ages as (
        select distinct
            band_start,
            band_end,
            unnest(generate_series(band_start::int, least(band_end, 85)::int)) as age
        from bands
        where {{ is_band('band_start', 'band_end') }}
    ),

    -- One row for each band, county and five-year group that the band touches.
    band_parts as (
        select
            method,
            scenario,
            band_start,
            band_end,
            county_fips,
            age // 5 * 5 as age_start,
            sum(population) as people,
            -- The fraction of the group's five ages that the band holds: ages 15 to 17 are 3/5 of their group.
            -- Setting one bit for each age, and counting the bits, is quicker than count(distinct age).
            case when age_start = 85 then 1 else bit_count(bit_or(1 << (age % 5))) / 5 end as fraction
        from {{ published('ages_between') }}(
            {{ in_year }}, list_min({{ first_ages }}), least(list_max({{ last_ages }}), 85)
        )
        inner join band_ages using (age)
        group by method, scenario, band_start, band_end, county_fips, age_start
    ),

    whole_counties as (
        {{ county_population_in_year(published('county_projections'), in_year) }}
    ),

    -- Each part beside the population and bounds of its whole five-year group, and of its whole county.
    parts_beside_wholes as (
        select
            band_parts.*,
            whole_groups.population as group_population,
            whole_groups.lower_80 as group_lower_80,
            whole_groups.upper_80 as group_upper_80,
            whole_counties.population as county_population,
            whole_counties.lower_80 as county_lower_80,
            whole_counties.upper_80 as county_upper_80,
            whole_counties.is_extrapolated
        from band_parts
        inner join {{ published('county_age_projections_in') }}({{ in_year }}) as whole_groups
            using (method, scenario, county_fips, age_start)
        inner join whole_counties using (method, scenario, county_fips)
        where whole_groups.age_start between list_min({{ first_ages }}) - 4 and list_max({{ last_ages }})
    ),

    -- band_bounds sums the parts to bands and the counties to places. Its bounds combine the error of each county's
    -- total with that of the band's share of it, and allow for counties' errors that partly cancel.
    bands_of_places as (
        {{ band_bounds('parts_beside_wholes', members, 'method, scenario, band_start, band_end') }}
    )

    select
        method,
        scenario,
        {{ in_year }}::int as year,
        level,
        area,
        band_start as first_age,
        band_end as last_age,
        population,
        lower_80,
        upper_80,
        is_extrapolated as is_interval_extrapolated
    from bands_of_places
{%- endmacro %}
