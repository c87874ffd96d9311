select
    'control_codes_shared' as check_name,
    'warning' as severity,
    format(
        '{}: the controls of {} are on other borders, and are shared among counties by their sizes at the launch. '
        || 'To avoid that, use the county codes of marts.counties.',
        files.file_name, {{ one_and_others('tables.county_fips') }}
    ) as detail,
    true as is_in_own_file,
    list(distinct {{ concern('successors.county_fips', scenario='tables.scenario') }}) as concerns
from {{ ref('stg_control_tables') }} as tables
inner join {{ ref('successor_shares') }} as successors
    on tables.county_fips = successors.source_fips and successors.share < 1
inner join {{ ref('input_files') }} as files on tables.file_id = files.file_id
group by files.file_name
