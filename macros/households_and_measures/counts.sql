{# How households and measures use counts. A count is first put on the published counties. Each county's rates are then
   scaled to meet its latest count, in that count's own year. #}


{# Puts counts on the published counties. A count for a state, or for a county code with several successors, is shared
   among those counties in proportion to their weights, or equally if the weights sum to zero.

     counts   A relation with `keys`, source_fips (a county's or a state's code) and the column that `figure` names.
     figure   As text, the name of the column to share out.
     weights  A relation with `keys`, county_fips and `weight`. A county with no row there gets no count.
     keys     As text, the columns that tell one set of counts from another, such as 'measure, year'.
     members  A relation of the counties that each code stands for: source_fips, county_fips.

   Returns one row for each row of `counts` and county that uses it. The row has every column of `counts`, in which
   `figure` is now the county's part, and also county_fips, weight and is_shared_out.
   A county that was made of several older ones has a row for each of them, so the caller must sum the rows. #}
{% macro on_published_counties(counts, figure, weights, keys, members) -%}
    with numbered_counts as (
        select *, row_number() over () as row_id from {{ counts }}
    ),

    county_parts as (
        select
            counts.* exclude (row_id, {{ figure }}),
            county_fips,
            weight,
            count(*) over one_count > 1 as is_shared_out,
            counts.{{ figure }} * coalesce(weight / nullif(sum(weight) over one_count, 0), 1 / count(*) over one_count)
                as {{ figure }}
        from numbered_counts as counts
        inner join {{ members }} using (source_fips)
        inner join {{ weights }} using ({{ keys }}, county_fips)
        window one_count as (partition by row_id)
    )

    -- A county keeps only its most direct counts. A county's code comes before a state's, which has two digits, and a
    -- whole count comes before one that was shared out.
    select * from county_parts
    qualify dense_rank() over (partition by {{ keys }}, county_fips order by length(source_fips) = 2, is_shared_out) = 1
{%- endmacro %}


{# The published counties that each code in an input file may stand for. The code may be a county's own, an older or a
   newer one for the same land, or a state's. It takes no arguments.
   Returns a subquery with one row for each code (source_fips) and published county (county_fips). #}
{% macro counties_by_code() -%}
    (
        select source_fips, county_fips from {{ ref('county_successors') }}
        union all
        select state_fips as source_fips, county_fips from {{ ref('published_counties') }}
    )
{%- endmacro %}


{# Finds the scale that makes a county's rates meet its latest count: scale = counted / expected, in the count's year.

     counts    A relation with one row for each of `keys`, county_fips and year, and the figure `counted`.
     expected  A relation with `keys`, county_fips, year and `expected`, which is what the unscaled rates give. It may
               have finer rows, such as ages, which are summed. A count in a year that it lacks is skipped.
     keys      As text, the columns that tell one set of counts from another, such as 'launch_year, measure'.

   Returns one row for each of `keys` and county: every column of its latest count, with `year` renamed count_year, and
   the `scale`. The scale is 1 where the rates give nothing. #}
{% macro scaled_to_latest_count(counts, expected, keys) -%}
    with expected_by_county as (
        select {{ keys }}, county_fips, year, sum(expected) as expected
        from {{ expected }}
        group by all
    )

    select
        counts.* rename (year as count_year),
        coalesce(counts.counted / nullif(expected_by_county.expected, 0), 1) as scale
    from {{ counts }} as counts
    inner join expected_by_county using ({{ keys }}, county_fips, year)
    qualify year = max(year) over (partition by {{ keys }}, county_fips)
{%- endmacro %}
