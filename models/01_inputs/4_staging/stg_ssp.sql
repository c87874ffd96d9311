{{ config(post_hook="{{ stop_on_problem() }}") }}

with iamc as (
    select * from {{ ref('raw_iamc') }}
),

files as (
    select * from {{ ref('input_files') }}
),

-- A file of one region is taken at its word; whether it fits the history is judged later.
our_region as (
    select * from iamc
    qualify
        lower(region) in ('usa', 'us', 'united states', 'united states of america')
        or min(region) over (partition by file_id) = max(region) over (partition by file_id)
),

-- The SSPs' own demographers first, and of their releases the newest.
one_model as (
    select * from our_region
    qualify dense_rank() over (partition by file_id order by model ilike 'IIASA-WiC%' desc, model desc) = 1
),

named as (
    select * replace (regexp_replace(scenario, '(?i)^ssp(\d\w*?)(_v\d.*)?$', 'SSP\1') as scenario)
    from one_model
),

-- In the release of 2013, this model's only SSP4 is called SSP4d.
renamed as (
    select
        * replace (
            if(scenario = 'SSP4d' and not bool_or(scenario = 'SSP4') over (partition by file_id), 'SSP4', scenario)
                as scenario
        )
    from named
),

parsed as (
    select
        file_id,
        model,
        scenario,
        year,
        if(variable ilike '%|female|%', 'Female', 'Male') as sex,
        least(regexp_extract(variable, '(?i)\|aged? ?(\d+)', 1)::int, 85) as age_start,
        sum(amount * unit_size) as population
    from renamed
    where regexp_matches(variable, '(?i)\|aged? ?\d{1,3}( ?- ?\d+|\+)$')
    group by all

    union all by name

    -- A workbook that was not read still names its scenarios, so that they are reported as skipped.
    select
        file_id,
        model,
        scenario
    from renamed
    where year is null
),

scenarios as (
    select
        file_id,
        scenario,
        min(year) as first_year
    from parsed
    where scenario not ilike 'historical%'
    group by all
),

-- Release 3 keeps the years before its scenarios part under "Historical Reference".
with_shared_past as (
    select parsed.* replace (scenarios.scenario as scenario)
    from parsed
    inner join scenarios
        on
            parsed.file_id = scenarios.file_id
            and (
                parsed.scenario = scenarios.scenario
                or (parsed.scenario ilike 'historical%' and parsed.year < scenarios.first_year)
            )
)

select
    with_shared_past.* exclude (model),
    -- Orders releases: the year in the model's name, which 2013's lacks, then the number in the file's.
    regexp_extract(with_shared_past.model, '20\d\d')
    || ' '
    || regexp_extract(files.file_name, '(?i)release.?([\d.]*\d)', 1)
        as release,
    case
        when with_shared_past.file_id is null
            then files.file_path || ': has no scenario by age and sex for the region USA or United States. Export one.'
    end as problem
from files
left join with_shared_past on files.file_id = with_shared_past.file_id
where files.layout = 'iamc'
