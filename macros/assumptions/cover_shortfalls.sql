{# Keeps every cell at zero or above when a scenario of assumptions takes more out-migrants from it than it has.
   The cell is emptied, and its shortfall is taken from the county's other cells in proportion to their people.
   For example, cells planned at -20, 40 and 120 become 0, 35 and 105. If the county as a whole is short, all of those
   cells are emptied.

   cells  One row for each path and cell, with county_id and these:
            planned_population  The cell's survivors plus its net migrants, which may be negative.
            shares_shortfalls   Whether the cell takes part. A cell that does not is only kept from falling below zero.

   Returns each row of `cells`, with all of its columns and its end_population. #}
{% macro cover_shortfalls(cells) -%}
    {#- Rounding leaves an emptied cell at exactly zero. -#}
    {%- set decimals_kept = 9 -%}

    -- The share kept is the county's planned total, over the total of its cells that are above zero.
    with county_shares as (
        select
            path,
            county_id,
            shares_shortfalls,
            greatest(sum(planned_population), 0) / nullif(sum(greatest(planned_population, 0)), 0) as share_kept
        from {{ cells }}
        where shares_shortfalls
        group by path, county_id, shares_shortfalls
    )

    select
        cells.*,
        round(greatest(planned_population, 0) * coalesce(county_shares.share_kept, 1), {{ decimals_kept }})
            as end_population
    from {{ cells }} as cells
    left join county_shares using (path, county_id, shares_shortfalls)
{%- endmacro %}
