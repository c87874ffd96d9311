with summaries as (
    {{ area_summaries('nation') }}
)

select * exclude (area) from summaries
order by method, scenario, year
