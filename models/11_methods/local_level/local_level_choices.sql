with middle as (
    {{ choose_blend_path(ref('local_level_steps')) }}
),

high as (
    {{ choose_blend_path(ref('local_level_steps'), suffix='_high') }}
)

select
    launch_year,
    county_race_id,
    middle.path as middle_path,
    middle.path || '_low' as low_path,
    -- Raised ratios compound where the middle ones do not, so the high path has a guard of its own.
    if(high.is_runaway, 'ccd', middle.path) || '_high' as high_path
from middle
inner join high using (launch_year, county_race_id)
