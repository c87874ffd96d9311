{# Lists the counties of every place: each county by itself, each state, each of the user's areas, and the whole build.
   `counties` and `areas` are the marts of those names.
   Returns one row for each place and county: level, area, area_name and county_fips. #}
{% macro members_of_places(counties, areas) -%}
    with counties as not materialized (
        select * from {{ counties }}
    )

    select
        'county' as level,
        county_fips as area,
        county_name || ', ' || state_name as area_name,
        county_fips
    from counties

    union all

    select
        'state',
        state_fips,
        state_name,
        county_fips
    from counties

    union all

    select
        'area',
        area_name as area,
        area_name,
        county_fips
    from {{ areas }}

    union all

    select
        'nation',
        'All',
        (
            select
                case
                    when {{ is_nation('everywhere.state_fips') }} then 'United States'
                    else format('All {:,} counties', count(*))
                end
            from counties as everywhere
        ),
        county_fips
    from counties
{%- endmacro %}
