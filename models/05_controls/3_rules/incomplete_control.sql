-- A rule: catches a control that covers too few or too many races, sexes and ages, or whose groups change by year.
-- At most one row, with the `problem` of the scenario, area and year that is furthest from complete.
--
-- The test is that a year's rows add up to all the cells. That does not prove that each cell is covered once, since an
-- overlap could offset a hole of the same size. Overlapping races and ages in a plain table are dropped or refused
-- earlier, as the file is read (src/countycast/inputs/counting).
-- A scenario's rows for one area come from one file, or else the rule scenario_given_twice stops the build first.

-- Shares such as a third do not sum to exactly 1 in floating point.
{% set rounding_tolerance = 1e-9 %}

-- `race_count` is the number of races in the history.
with history_races as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

row_coverage as (
    select
        controls.file_path,
        controls.scenario,
        controls.area,
        controls.year,
        -- The share of the area's cells that the row covers: its share of the races, of the sexes, and of the 90 years
        -- that the 18 age groups span. A row's ages run from the group age_start to the group age_last_start.
        -- Women aged 20 to 64, of all races, cover 1 * 1/2 * 45/90 = 0.25. A complete year's shares sum to 1.
        if(controls.race = 'All', 1, 1 / history_races.race_count)
        * if(controls.sex = 'All', 1, 1 / 2)
        * (controls.age_last_start - controls.age_start + 5) / 90 as share_of_cells,
        count(distinct row(controls.race, controls.sex, controls.age_start, controls.age_last_start))
            over (partition by controls.scenario, controls.area) as groups_in_all_years
    from {{ ref('control_rows') }} as controls
    cross join history_races
),

problems as (
    select
        area,
        abs(sum(share_of_cells) - 1) as share_amiss,
        format(
            '{}: scenario "{}" has incomplete control totals for {} in {}. Each year''s rows must cover every sex, age '
            || 'and race exactly once, and every year must use the same groups. Add or correct the rows for that year.',
            file_path, scenario, {{ place_in_words('row_coverage.area') }}, year
        ) as problem
    from row_coverage
    group by file_path, scenario, area, year
    having share_amiss > {{ rounding_tolerance }} or count(*) != any_value(groups_in_all_years)
)

-- Rounding lets equally incomplete years tie, so that the earliest is named.
{{ worst_problem(problems='problems', worst_first='round(share_amiss, 6) desc', counted='area', noun='place') }}
