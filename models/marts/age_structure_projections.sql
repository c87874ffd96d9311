select
    shares.*,
    ages.age_group
from {{ ref('age_tree_shares') }} as shares
inner join {{ ref('broad_age_groups') }} as ages on shares.age_start = ages.age_start
