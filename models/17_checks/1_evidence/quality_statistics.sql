-- The figures that show whether the input data are plausible. This model only works them out. The plausible range of
-- each, called an expectation, is in src/countycast/quality.py, and the model quality_findings applies those ranges.
-- One row for each check and subject, with these columns:
--   check_name            the expectation; each of the six selects at the end gives the figures of one
--   subject               what the figure is of, in words for the finding's sentence
--   area, year, scenario  the same as codes, null where they do not apply
--   own_file              the user's own table that the figure comes from, or null for a publisher's file
--   value                 the figure
-- Each divisor is at least 1, so that a place with no people causes no division by zero.

-- In counties with fewer people than this, odd sex ratios and jumps are ordinary.
{% set fewest_people = 1000 %}

with own_files as (
    select * from {{ ref('input_files') }}
    where is_own_file
),

-- The counties and years whose population comes from one of the user's own tables.
own_history as (
    select
        spliced.county_fips,
        spliced.year,
        min(own_files.file_name) as own_file
    from {{ ref('spliced_counties') }} as spliced
    inner join own_files on spliced.file_id = own_files.file_id
    group by all
),

-- The counties and years whose group quarters come from one of the user's own tables.
own_group_quarters as (
    select
        given.county_fips,
        given.year,
        min(own_files.file_name) as own_file
    from {{ ref('group_quarters_rows') }} as given
    inner join own_files on given.file_path = own_files.file_path
    group by all
),

-- Each county's population and males in each year, beside its population in the observed year before.
counties as (
    select
        history.*,
        own_history.own_file,
        format('{} in {}', labels.place_name, history.year) as subject,
        lag(history.population) over in_order as population_before,
        history.year - lag(history.year) over in_order as years_between
    from {{ ref('county_history') }} as history
    inner join {{ ref('place_labels') }} as labels on history.county_fips = labels.area
    left join own_history on history.county_fips = own_history.county_fips and history.year = own_history.year
    window in_order as (partition by history.county_fips order by history.year)
),

-- Each county's people in group quarters, in each year that has a table. `excess` sums, over the county's cells,
-- the people in group quarters beyond all of the cell's residents.
-- The two come from different sources: `population` from the table, and `residents` from the history.
group_quarters as (
    select
        format('{} in {}', min(labels.place_name), tables.year) as subject,
        cells.county_fips,
        tables.year,
        min(own.own_file) as own_file,
        sum(tables.population) as population,
        sum(greatest(tables.population - tables.residents, 0)) as excess
    from {{ ref('group_quarters_tables') }} as tables
    inner join {{ ref('cells') }} as cells on tables.cell_id = cells.cell_id
    inner join {{ ref('place_labels') }} as labels on cells.county_fips = labels.area
    left join own_group_quarters as own on cells.county_fips = own.county_fips and tables.year = own.year
    group by cells.county_fips, tables.year
),

-- Each county code of the history, which is known if it has a name. Then each county code of a table of group quarters,
-- which is known if the history has its people.
county_codes as (
    select
        'the population history' as source,
        county_fips,
        own_history.own_file,
        county_fips in (select names.county_fips from {{ ref('place_names') }} as names) as is_known
    from {{ ref('published_counties') }}
    left join own_history using (county_fips)
    -- Of the user's own files that give the county, name the one with its latest year.
    qualify row_number() over (partition by county_fips order by own_history.year desc) = 1

    union

    select
        parse_filename(file_path) as source,
        county_fips,
        own_files.file_name as own_file,
        county_fips in (select successors.source_fips from {{ ref('county_successors') }} as successors) as is_known
    from {{ ref('group_quarters_rows') }}
    left join own_files using (file_path)
    -- A table may well cover states that this build leaves out.
    -- So a code is checked only if its state is in the build, or if it is no named county anywhere.
    where
        left(county_fips, 2) in (select states.state_fips from {{ ref('selected_states') }} as states)
        or county_fips not in (select names.county_fips from {{ ref('place_names') }} as names)
)

-- Males for each 100 females.
select
    'sex_ratio' as check_name,
    subject,
    county_fips as area,
    year,
    null::text as scenario,
    own_file,
    100 * males / greatest(population - males, 1) as value
from counties
where population >= {{ fewest_people }}

union all

-- A county's change since the observed year before, as a compound percent a year.
select
    'population_jump' as check_name,
    subject,
    county_fips as area,
    year,
    null as scenario,
    own_file,
    100 * ((population / greatest(population_before, 1)) ** (1 / years_between) - 1) as value
from counties
where greatest(population, population_before) >= {{ fewest_people }} and years_between is not null

union all

-- The people in group quarters beyond the residents of their cells.
select
    'group_quarters_above_cell' as check_name,
    subject,
    county_fips as area,
    year,
    null as scenario,
    own_file,
    excess as value
from group_quarters

union all

-- Group quarters as a percent of the largest population that the county has had in any year.
select
    'group_quarters_above_population' as check_name,
    group_quarters.subject,
    group_quarters.county_fips as area,
    group_quarters.year,
    null as scenario,
    min(group_quarters.own_file) as own_file,
    100 * group_quarters.population / greatest(max(counties.population), 1) as value
from group_quarters
inner join counties on group_quarters.county_fips = counties.county_fips
group by group_quarters.subject, group_quarters.county_fips, group_quarters.year, group_quarters.population

union all

-- The percent by which a control, in its year closest to the launch, lies above or below the launch population.
-- control_areas has a row for each scenario and place with a control.
-- `control_population` is the control's total in `nearest_year`, which lies `years_from_launch` from the launch.
-- `history_population` is the place's launch population, and is null if the history lacks the place.
select
    'control_far_from_history' as check_name,
    format('"{}"{} in {}', scenario, coalesce(' for ' || labels.place_name, ''), nearest_year) as subject,
    area,
    nearest_year as year,
    scenario,
    own_files.file_name as own_file,
    -- One percent for each year between the two is ordinary growth, and is taken off the gap.
    -- A gap of -8% at three years apart becomes -5%, and a gap of 2% becomes 0.
    sign(control_population - history_population)
    * greatest(abs(100 * (control_population / greatest(history_population, 1) - 1)) - years_from_launch, 0) as value
from {{ ref('control_areas') }}
left join own_files using (file_path)
left join {{ ref('place_labels') }} as labels using (area)
-- A publisher's projection of the nation (`is_national`) is left out if the build skips it (`reason_skipped`).
where history_population is not null and (reason_skipped is null or not is_national)

union all

-- 1 for a county code that is not known, and otherwise 0.
select
    'unknown_county' as check_name,
    format('{} in {}', county_fips, source) as subject,
    county_fips as area,
    null as year,
    null as scenario,
    own_file,
    (not is_known)::int as value
from county_codes
