with counties as (
    select
        history.*,
        format('{}, {} ({}) in {}', names.county_name, names.state_name, history.county_fips, history.year) as subject,
        lag(history.population) over in_order as population_before,
        history.year - lag(history.year) over in_order as years_between
    from {{ ref('county_history') }} as history
    inner join {{ ref('published_counties') }} as names on history.county_fips = names.county_fips
    window in_order as (partition by history.county_fips order by history.year)
),

group_quarters as (
    select
        format('county {} in {}', cells.county_fips, tables.year) as subject,
        cells.county_fips,
        tables.year,
        sum(tables.population) as population,
        sum(greatest(tables.population - tables.residents, 0)) as excess
    from {{ ref('group_quarters_tables') }} as tables
    inner join {{ ref('cells') }} as cells on tables.cell_id = cells.cell_id
    group by cells.county_fips, tables.year
),

codes as (
    select
        'the history' as source,
        county_fips,
        county_fips in (select names.county_fips from {{ ref('place_names') }} as names) as is_known
    from {{ ref('published_counties') }}

    union

    select
        parse_filename(path),
        county_fips,
        county_fips in (select successors.source_fips from {{ ref('county_successors') }} as successors)
    from {{ ref('group_quarters_rows') }}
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
    excess
from group_quarters

union all

select
    'group_quarters_above_population',
    group_quarters.subject,
    group_quarters.county_fips,
    group_quarters.year,
    null,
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
    -- One percent for each year between the two is ordinary growth.
    sign(control_population - history_population)
    * greatest(abs(100 * (control_population / greatest(history_population, 1) - 1)) - years_from_launch, 0)
from {{ ref('control_areas') }}
where history_population is not null and (reason_skipped is null or not is_national)

union all

select
    'unknown_county',
    format('{} in {}', county_fips, source),
    county_fips,
    null,
    null,
    (not is_known)::int
from codes
