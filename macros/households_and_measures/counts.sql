{# What households and measures share: a county's rates are scaled to meet its latest count, in that count's own
   year. #}

{# The rows of `counts` (`keys`, source_fips, `figure`) on the published counties. One for other borders, or for a
   state, is shared by `weights` (`keys`, county_fips, weight), and gives way to one that is more direct. #}
{% macro on_published_counties(counts, figure, weights, keys, members) -%}
    with shared as (
        select
            counts.* exclude (row_id, {{ figure }}),
            county_fips,
            weight,
            count(*) over one_row > 1 as is_shared_out,
            counts.{{ figure }} * coalesce(weight / nullif(sum(weight) over one_row, 0), 1 / count(*) over one_row)
                as {{ figure }}
        from (select *, row_number() over () as row_id from {{ counts }}) as counts
        inner join {{ members }} using (source_fips)
        inner join {{ weights }} using ({{ keys }}, county_fips)
        window one_row as (partition by row_id)
    )

    select * from shared
    qualify dense_rank() over (partition by {{ keys }}, county_fips order by length(source_fips) = 2, is_shared_out) = 1
{%- endmacro %}


{# The published counties under every code that may stand for them: an old or a new one of their own, or their
   state's. #}
{% macro counties_by_code() -%}
    (
        select source_fips, county_fips from {{ ref('county_successors') }}
        union all
        select state_fips, county_fips from {{ ref('published_counties') }}
    )
{%- endmacro %}


{# For each of `keys` and county, the latest of `counts` (year, counted), and the `scale` by which the people of
   `expected` in that year would meet it. #}
{% macro scaled_to_latest_count(counts, expected, keys) -%}
    select
        counts.* rename (year as count_year),
        coalesce(counts.counted / nullif(expected.expected, 0), 1) as scale
    from {{ counts }} as counts
    inner join (
        select {{ keys }}, county_fips, year, sum(expected) as expected from {{ expected }} group by all
    ) as expected using ({{ keys }}, county_fips, year)
    qualify year = max(year) over (partition by {{ keys }}, county_fips)
{%- endmacro %}
