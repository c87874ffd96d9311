-- depends_on: {{ ref('adjustment_problems') }}

select * exclude (base_as_given, race_label, reason_skipped) from {{ ref('adjustment_rows') }}
where reason_skipped is null and people != 0
