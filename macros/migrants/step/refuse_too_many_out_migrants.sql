{# Stops the build if adjustments take more people from a cell than live in it. For the macro step_differences.
   Who lives there depends on the earlier steps, so this rule is checked within the step, and not by a model before it.

   `event_cells` has one row for each path, event and cell in one year. It has path, method, year, county_fips, cell_id,
   source_line, is_adjustment, the whole event's out_migrants_of_event, the out_migrants that the event asks of the
   cell, and the cell's people who are able_to_leave.
   is_adjustment is false for migration to a control total, which is not checked. able_to_leave includes this year's
   in-migrants. For an event in group quarters, it counts only the residents of those, so a cell's events may differ in
   it. The largest figure is used. The check is on whole cells, even if an adjustment covers only some of their ages.

   Returns no rows if all is well. Otherwise it has one row, for the path and county that lack the most people, and
   reading its column is_refused raises the error. The message gives the sums of that county's refused cells. #}
{% macro refuse_too_many_out_migrants(event_cells) -%}
    {#- An adjustment meant to take everyone may miss their projected number a little, so 1% more is allowed.
        That figure is a judgment. -#}
    {%- set most_asked_for_each_person = 1.01 -%}
    {#- Floating-point error must not refuse an empty cell, nor move the message's figures by a whole person. -#}
    {%- set negligible_people = 1e-9 -%}
    {%- set rounding_slack = 1e-6 -%}

    with requests_by_cell as (
        select
            path,
            method,
            year,
            county_fips,
            cell_id,
            min(source_line) as first_source_line,
            max(able_to_leave) as people_there,
            sum(out_migrants) as people_asked
        from {{ event_cells }}
        where is_adjustment and out_migrants_of_event > 0
        group by all
    ),

    largest_shortfall as (
        select
            path,
            method,
            year,
            county_fips,
            min(first_source_line) as source_line,
            ceil(sum(people_asked) - {{ rounding_slack }})::bigint as total_asked,
            floor(sum(people_there) + {{ rounding_slack }})::bigint as total_there
        from requests_by_cell
        where people_asked > people_there * {{ most_asked_for_each_person }} + {{ negligible_people }}
        group by path, method, year, county_fips
        order by total_asked - total_there desc, path, county_fips
        limit 1
    )

    select
        path,
        error(format(
            'countycast: {}: the what-if removes {} from county {} in {}, but the {} method projects only {:,} there '
            || 'in the same age, sex and race groups. Remove fewer people.',
            source_line, {{ count_of('total_asked', 'person', 'people') }}, county_fips, year, method, total_there
        ))::boolean as is_refused
    from largest_shortfall
{%- endmacro %}
