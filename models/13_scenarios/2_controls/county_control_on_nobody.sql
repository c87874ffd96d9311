{{ config(materialized='ephemeral') }}

select
    format(
        '{}: scenario "{}" has {:,} people in {} {}, where {} has 0. Use broader groups, or an adjustment.',
        own.file_path, rakes.scenario, rakes.own_total::bigint, rakes.year, own.description, rakes.method
    ) as problem
from {{ ref('county_rakes') }} as rakes
inner join {{ ref('control_groups') }} as own on rakes.county_control_id = own.control_id
qualify rakes.own_total > 0 and sum(rakes.people) over (partition by rakes.method, rakes.year, own.control_id) = 0
