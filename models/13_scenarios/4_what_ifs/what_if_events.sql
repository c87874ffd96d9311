select
    runs.path,
    runs.method,
    adjustments.source_line,
    adjustments.year,
    adjustments.row_id,
    adjustments.batch_id,
    adjustments.is_group_quarters,
    cells.cell_id,
    greatest(adjustments.first_age, cells.age_start) as first_age,
    least(adjustments.last_age, cells.age_start + 4, 85) as last_age,
    adjustments.people,
    null::double as total
from {{ ref('cells') }} as cells
inner join {{ ref('adjustments') }} as adjustments
    on
        cells.county_fips = adjustments.county_fips
        and cells.sex = coalesce(adjustments.sex, cells.sex)
        and cells.race = coalesce(adjustments.race, cells.race)
        and cells.age_start between coalesce(adjustments.first_age, 0) - 4 and coalesce(adjustments.last_age, 85)
inner join {{ ref('what_if_paths') }} as runs on adjustments.scenario = runs.scenario
