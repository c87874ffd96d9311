with trends as (
    {{ four_trends(ref('ensemble_past_races'), 'county_race_id', 'share') }}
)

select
    launch_year,
    year,
    county_race_id,
    avg(share) as share
from trends
group by all
