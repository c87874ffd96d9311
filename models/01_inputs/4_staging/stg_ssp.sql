-- The population of the United States in each SSP, picked out of the exports of the SSP database.
-- One row for each file, scenario, year, sex and age group. `population` is in people.
-- `release` is text that sorts newer releases later, such as '2023 3.2'.
-- A file that was left unread (a large workbook, in a build of only some states) has one row for each scenario, with no
-- year. A file with nothing usable has one row, with a `problem`.
--
-- The exports are in the layout called IAMC. A row of raw_iamc has the `model` (the research group's, not dbt's), a
-- scenario, a region, a `variable` such as 'Population|Female|Aged85-89', a year, and an `amount` in units of
-- `unit_size` people.

{{ config(post_hook="{{ stop_on_problem() }}") }}

-- A file with only one region is used whatever that region is called. A later model checks that it fits the history.
with united_states as (
    select * from {{ ref('raw_iamc') }}
    qualify
        lower(region) in ('usa', 'us', 'united states', 'united states of america')
        or min(region) over (partition by file_id) = max(region) over (partition by file_id)
),

-- Keeps one model in each file. IIASA-WiC, the SSPs' own demographers, comes first, and its newest release first.
preferred_model as (
    select * from united_states
    qualify dense_rank() over (partition by file_id order by model ilike 'IIASA-WiC%' desc, model desc) = 1
),

-- Drops the version from a scenario's name: SSP2_v9_130115 becomes SSP2.
short_names as (
    select * replace (regexp_replace(scenario, '(?i)^ssp(\d\w*?)(_v\d.*)?$', 'SSP\1') as scenario)
    from preferred_model
),

-- In the release of 2013, IIASA-WiC's only SSP4 is called SSP4d. It is renamed unless the file has an SSP4 too.
standard_names as (
    select
        * replace (
            if(scenario = 'SSP4d' and not bool_or(scenario = 'SSP4') over (partition by file_id), 'SSP4', scenario)
                as scenario
        )
    from short_names
),

-- Reads the sex and age from the variables that end in an age group, such as 'Aged85-89' or 'Age 100+'.
-- The groups from 85 up are added into one. Totals, and variables that divide an age group further, are left out.
by_sex_and_age as (
    select
        file_id,
        model,
        scenario,
        year,
        if(variable ilike '%|female|%', 'Female', 'Male') as sex,
        least(regexp_extract(variable, '(?i)\|aged? ?(\d+)', 1)::int, 85) as age_start,
        sum(amount * unit_size) as population
    from standard_names
    where regexp_matches(variable, '(?i)\|aged? ?\d{1,3}( ?- ?\d+|\+)$')
    group by all

    union all by name

    -- A build of some states leaves a large workbook unread. Its scenarios are still named, to be reported as skipped.
    select
        file_id,
        model,
        scenario
    from standard_names
    where year is null
),

scenarios as (
    select
        file_id,
        scenario,
        min(year) as first_year
    from by_sex_and_age
    where scenario not ilike 'historical%'
    group by all
),

-- Release 3 lists the years before its scenarios diverge only once, as "Historical Reference". Each scenario gets a
-- copy of those years.
with_shared_past as (
    select people.* replace (scenarios.scenario as scenario)
    from by_sex_and_age as people
    inner join scenarios
        on
            people.file_id = scenarios.file_id
            and (
                people.scenario = scenarios.scenario
                or (people.scenario ilike 'historical%' and people.year < scenarios.first_year)
            )
)

select
    people.file_id,
    people.scenario,
    people.year,
    people.sex,
    people.age_start,
    people.population,
    -- The year in the model's name (the release of 2013 has none), then the release number in the file's name.
    regexp_extract(people.model, '20\d\d')
    || ' '
    || regexp_extract(files.file_name, '(?i)release.?([\d.]*\d)', 1)
        as release,
    case
        when people.file_id is null
            then format(
                '{}: this SSP file has no population by age and sex for the region "USA" or "United States". '
                || 'Export the file from the SSP database again, with that region and the variables by age and sex.',
                files.file_path
            )
    end as problem
from {{ ref('input_files') }} as files
left join with_shared_past as people on files.file_id = people.file_id
where files.layout = 'iamc'
