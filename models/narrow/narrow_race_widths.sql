select * from {{ ref('race_widths') }}
