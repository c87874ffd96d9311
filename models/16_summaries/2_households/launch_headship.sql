select
    rates.* exclude (launch_year, source),
    bands.householder_age_start,
    bands.householder_ages
from {{ ref('headship_rates') }} as rates
semi join {{ ref('timeline') }} using (launch_year)
inner join {{ ref('headship') }} as bands using (age_start)
