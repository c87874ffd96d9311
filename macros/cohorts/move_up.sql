{# Ages a population by five years, with no deaths or migration. Each cohort goes to the cell and year where it will
   then be, so that it can be compared with the people who were counted there.
   This macro works on a row for each cell. The macro moved_up does the same to a pyramid.

   `people` is a relation with year, cell_id and population. `keys` lists its other key columns, such as 'basis_id'.

   Returns one row for each key, later year and cell, except that ages 0-4 have no row.
   `population` is the cohort's size five years earlier.
   `oldest` is the part of the cohort that was already 85 or over, and is zero in younger cells. #}
{% macro move_up(people, keys) -%}
    -- next_cell_id is the next age group of the same county, race and sex. For ages 85 and over, it is the same cell.
    with five_years_older as not materialized (
        select
            {{ keys }},
            people.year + 5 as year,
            cells.next_cell_id as cell_id,
            cells.age_start >= 80 as ends_in_oldest_group,
            people.population,
            if(cells.age_start = 85, people.population, 0) as oldest
        from {{ people }} as people
        inner join {{ ref('cells') }} as cells on people.cell_id = cells.cell_id
    )

    select
        {{ keys }},
        year,
        cell_id,
        population,
        oldest
    from five_years_older
    where not ends_in_oldest_group

    union all

    -- Only the cohorts aged 80-84 and 85+ meet in one cell. Grouping all the others too would double the time.
    select
        {{ keys }},
        year,
        cell_id,
        sum(population) as population,
        sum(oldest) as oldest
    from five_years_older
    where ends_in_oldest_group
    group by all
{%- endmacro %}
