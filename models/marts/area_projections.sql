with summaries as (
    {{ area_summaries('area') }}
)

select * rename (area as area_name) from summaries
order by area_name, method, scenario, year
