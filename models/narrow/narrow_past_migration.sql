select * from {{ ref('past_migration') }}
