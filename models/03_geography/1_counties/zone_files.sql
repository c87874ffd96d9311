-- Chooses among the files that assign counties to commuting zones. Zones are redrawn and renumbered after each census,
-- so files of different delineations cannot be mixed.
-- One row for each such file.
--
-- `vintage` is the year of the file's delineation. A file whose vintage is unknown (null) is always used.
-- `vintage_in_use` is the delineation that has regions (groups of zones) or, if none has, the newest.
-- A delineation is one drawing of the zones. If several have regions, the newest of those is used.

with files as (
    select
        file_id,
        vintage,
        count(region) > 0 as has_regions
    from {{ ref('stg_zones') }}
    group by all
)

select
    file_id,
    vintage,
    first(vintage) over (
        order by
            vintage is null, has_regions desc, vintage desc
        rows between unbounded preceding and unbounded following
    ) as vintage_in_use,
    vintage is null or vintage = vintage_in_use as is_used
from files
