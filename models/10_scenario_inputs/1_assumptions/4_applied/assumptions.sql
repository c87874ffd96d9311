-- depends_on: {{ ref('assumption_problems') }}

select * exclude (area_as_given, reason_skipped) from {{ ref('assumption_rows') }}
where reason_skipped is null
