select * from {{ ref('published_totals') }}
