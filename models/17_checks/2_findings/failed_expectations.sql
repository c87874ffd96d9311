-- A county that fails in many years is one caution, from the first of them and with the worst figure.
with places as (
    select
        check_name,
        severity,
        detail,
        is_in_own_file,
        {{ concern('area', scenario='scenario', from_year='min(year)', value='arg_max(value, excess)') }} as concern
    from {{ ref('quality_findings') }}
    group by check_name, severity, detail, is_in_own_file, area, scenario
)

select
    * exclude (concern),
    list(concern) as concerns
from places
group by all
