select * from {{ ref('area_widths') }}
