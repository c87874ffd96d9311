-- A rule: it catches a control of a state or the nation that raking cannot meet. There are two causes:
--   - The control wants people in a group where the method projects nobody.
--   - Counties' own controls exceed it, or cover all its counties and fall short of it.
-- At most one row: the `problem` of the control that would be missed by the most people.

{{ config(materialized='ephemeral') }}

-- Controls may be rounded to whole people, so two sums agree if they differ by no more than one person.
{% set rounding = 1 %}

-- One row for each method, year and control. in_county_controls is the people that counties' own controls put in it,
-- or null if none overlaps it. has_no_others is true if nobody else is left for raking to scale.
-- is_impossible is true if the counties' controls exceed control_total, or if they fall short of it and has_no_others
-- is true, in either case by more than their rounding.
with wider_controls as (
    select distinct
        method,
        scenario,
        year,
        control_id,
        control_total,
        in_county_controls,
        has_no_others,
        is_impossible
    from {{ ref('control_factors') }}
    where control_total is not null
),

-- A place's controls may be split by age, sex or race. If even their sum conflicts with the counties' controls, the
-- message gives the sums, because the fitting spreads such a conflict over every group.
-- `area` is the place: a state's code, or All. The sums are taken before `qualify`, and so cover all its controls.
conflicts as (
    select
        *,
        sum(control_total) over one_place as place_total,
        sum(in_county_controls) over one_place as place_in_county_controls,
        abs(place_in_county_controls - place_total) > {{ rounding }}
        and (place_in_county_controls > place_total or bool_and(has_no_others) over one_place) as do_sums_conflict
    from wider_controls
    inner join {{ ref('control_groups') }} using (scenario, control_id)
    window one_place as (partition by method, scenario, year, area)
    qualify is_impossible
),

-- `description` names the control's place and group, such as "for Kansas, Female, ages 20-24".
problems as (
    select
        year,
        if(do_sums_conflict, place_total, control_total) as total,
        if(do_sums_conflict, place_in_county_controls, in_county_controls) as sum_of_counties,
        case
            when in_county_controls is null
                then format(
                    '{}: in {}, scenario "{}" has a control total of {} {}. The {} method projects nobody in that '
                    || 'group, so there is nobody to scale up to the total. Use broader groups in the file.',
                    file_path, year, scenario, {{ count_of('control_total', 'person', 'people') }}, description, method
                )
            else format(
                '{}: in {}, scenario "{}" has a control total of {} {}, but the control totals of the counties there '
                || 'add up to {:,}. Make the totals agree, or put the county totals in a scenario of their own.',
                file_path, year, scenario, {{ count_of('total', 'person', 'people') }},
                if(do_sums_conflict, 'for ' || {{ place_in_words('conflicts.area') }}, description),
                sum_of_counties::bigint
            )
        end as problem
    from conflicts
)

{{ worst_problem(
    problems='problems',
    worst_first='abs(total - coalesce(sum_of_counties, 0)) desc, year',
    counted='year',
    noun='year'
) }}
