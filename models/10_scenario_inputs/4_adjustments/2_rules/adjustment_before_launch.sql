-- A rule: it catches an adjustment for the launch year or earlier. Those years are already observed.
-- One row for each such adjustment, with its message.

select
    format(
        '{}: {} is not after the launch in {}, whose people are observed. Give a later year, or remove the row.',
        given.source_line, given.year, timeline.launch_year
    ) as problem
from {{ ref('adjustment_rows') }} as given
inner join {{ ref('timeline') }} as timeline on given.year <= timeline.launch_year
