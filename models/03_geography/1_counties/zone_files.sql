with files as (
    select
        file_id,
        vintage,
        count(region) > 0 as has_regions
    from {{ ref('stg_zones') }}
    group by all
)

-- Each delineation numbers its zones anew, so only one can serve: the one that has regions, else the newest.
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
