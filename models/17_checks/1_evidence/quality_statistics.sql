-- The figures that the expectations in quality.py judge. One row for each check and subject.
-- `own_file` names the user's own table that the figure comes from. It is null for a publisher's file.

with own_files as (
    select * from {{ ref('input_files') }}
    where is_own_file
),

own_history as (
    select
        spliced.county_fips,
        spliced.year,
        min(own_files.file_name) as own_file
    from {{ ref('spliced_counties') }} as spliced
    inner join own_files on spliced.file_id = own_files.file_id
    group by all
),

own_group_quarters as (
    select
        given.county_fips,
        given.year,
        min(own_files.file_name) as own_file
    from {{ ref('group_quarters_rows') }} as given
    inner join own_files on given.file_path = own_files.file_path
    group by all
),

counties as (
    select
        history.*,
        own_history.own_file,
        format('{}, {} ({}) in {}', names.county_name, names.state_name, history.county_fips, history.year) as subject,
        lag(history.population) over in_order as population_before,
        history.year - lag(history.year) over in_order as years_between
    from {{ ref('county_history') }} as history
    inner join {{ ref('published_counties') }} as names on history.county_fips = names.county_fips
    left join own_history on history.county_fips = own_history.county_fips and history.year = own_history.year
    window in_order as (partition by history.county_fips order by history.year)
),

group_quarters as (
    select
        format('county {} in {}', cells.county_fips, tables.year) as subject,
        cells.county_fips,
        tables.year,
        min(own.own_file) as own_file,
        sum(tables.population) as population,
        sum(greatest(tables.population - tables.residents, 0)) as excess
    from {{ ref('group_quarters_tables') }} as tables
    inner join {{ ref('cells') }} as cells on tables.cell_id = cells.cell_id
    left join own_group_quarters as own on cells.county_fips = own.county_fips and tables.year = own.year
    group by cells.county_fips, tables.year
),

codes as (
    select
        'the history' as source,
        county_fips,
        own_history.own_file,
        county_fips in (select names.county_fips from {{ ref('place_names') }} as names) as is_known
    from {{ ref('published_counties') }}
    left join own_history using (county_fips)
    qualify row_number() over (partition by county_fips order by own_history.year desc) = 1

    union

    select
        parse_filename(file_path),
        county_fips,
        own_files.file_name,
        county_fips in (select successors.source_fips from {{ ref('county_successors') }} as successors)
    from {{ ref('group_quarters_rows') }}
    left join own_files using (file_path)
    -- A table may well cover states that this build leaves out.
    where
        left(county_fips, 2) in (select states.state_fips from {{ ref('selected_states') }} as states)
        or county_fips not in (select names.county_fips from {{ ref('place_names') }} as names)
)

-- In places under 1,000 people, odd ratios and jumps are ordinary.
select
    'sex_ratio' as check_name,
    subject,
    county_fips as area,
    year,
    null::text as scenario,
    own_file,
    100 * males / greatest(population - males, 1) as value
from counties
where population >= 1000

union all

select
    'population_jump',
    subject,
    county_fips,
    year,
    null,
    own_file,
    100 * ((population / greatest(population_before, 1)) ** (1 / years_between) - 1)
from counties
where greatest(population, population_before) >= 1000 and years_between is not null

union all

select
    'group_quarters_above_cell',
    subject,
    county_fips,
    year,
    null,
    own_file,
    excess
from group_quarters

union all

select
    'group_quarters_above_population',
    group_quarters.subject,
    group_quarters.county_fips,
    group_quarters.year,
    null,
    min(group_quarters.own_file),
    100 * group_quarters.population / greatest(max(counties.population), 1)
from group_quarters
inner join counties on group_quarters.county_fips = counties.county_fips
group by group_quarters.subject, group_quarters.county_fips, group_quarters.year, group_quarters.population

union all

select
    'control_far_from_history',
    format('{}{} in {}', scenario, {{ for_area('area') }}, nearest_year),
    area,
    nearest_year,
    scenario,
    own_files.file_name,
    -- One percent for each year between the two is ordinary growth.
    sign(control_population - history_population)
    * greatest(abs(100 * (control_population / greatest(history_population, 1) - 1)) - years_from_launch, 0)
from {{ ref('control_areas') }}
left join own_files using (file_path)
where history_population is not null and (reason_skipped is null or not is_national)

union all

select
    'unknown_county',
    format('{} in {}', county_fips, source),
    county_fips,
    null,
    null,
    own_file,
    (not is_known)::int
from codes
