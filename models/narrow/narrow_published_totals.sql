select * from {{ ref('published_totals') }}
where level = 'county'
