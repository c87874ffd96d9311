-- Catches an assumed figure whose target year is before the launch year, when the projection has not yet started.
-- One row for each such figure that the build would apply, with its `problem`.

select
    format(
        '{}: {} is before the launch. Write {} for a figure that holds from the start, or a later year.',
        given.source_line, given.year, timeline.launch_year
    ) as problem
from {{ ref('assumption_rows') }} as given
inner join {{ ref('timeline') }} as timeline on given.year < timeline.launch_year
where given.reason_skipped is null
