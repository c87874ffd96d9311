select
    format(
        '{}: {} is before the launch. Write {} for a figure that holds from the start, or a later year.',
        given.source_line, given.year, timeline.launch_year
    ) as problem
from {{ ref('assumption_rows') }} as given
inner join {{ ref('timeline') }} as timeline on given.year < timeline.launch_year
where given.reason_skipped is null
