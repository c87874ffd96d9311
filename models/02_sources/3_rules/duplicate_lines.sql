-- Rule: a SEER file must not repeat a line (the same county, year, race, origin, sex and age), or it would count those
-- people twice. Files of other layouts are checked as they are read.
-- One row for each file, county and year that has a repeated line.

select
    format(
        '{}: has duplicate rows for county {} in {}. Remove them, or download the file again.',
        files.file_path, sources.source_fips, sources.year
    ) as problem
from {{ ref('source_counties') }} as sources
inner join {{ ref('input_files') }} as files on sources.file_id = files.file_id
where sources.duplicate_lines > 0
