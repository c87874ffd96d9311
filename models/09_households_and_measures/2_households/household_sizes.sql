{{ config(post_hook="{{ stop_on_problem() }}") }}

with group_quarters as (
    select
        cells.county_fips,
        cells.age_start,
        sum(launch_cells.in_group_quarters) as in_group_quarters
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

people as (
    select
        year,
        county_fips,
        sum(population) as everyone,
        sum(greatest(population - in_group_quarters, 0)) as in_households,
        sum(greatest(population - in_group_quarters, 0)) filter (where age_start >= 15) as adults_in_households
    from {{ ref('count_year_people') }}
    inner join group_quarters using (county_fips, age_start)
    group by all
),

counts as (
    select
        counted.file_path,
        counted.source,
        counted.is_shared_out,
        counted.all_ages as households,
        people.*,
        year = max(if(year <= timeline.launch_year, year, null)) over (partition by county_fips) as is_tied,
        -- The group quarters are the launch's, and say little of the years of earlier counts.
        if(is_tied, adults_in_households, counted.adults) as adults
    from {{ ref('counted_households') }} as counted
    inner join people using (year, county_fips)
    cross join {{ ref('timeline') }} as timeline
    where counted.is_total
)

-- In the smallest counties, a survey and the estimates can differ by more than everyone.
select
    *,
    everyone >= 1000 and (everyone < 1.7 * households or in_households > 6 * households) as is_odd,
    case
        when households > adults + if(source = 'plain', 0, 200)
            then format(
                '{}: county {} has {:,} households in {}, but only {:,} people aged 15 and over{}. '
                || 'Give occupied households, not people or dwellings.',
                file_path, county_fips, households::bigint, year, adults::bigint,
                if(is_tied and everyone > in_households, ' outside group quarters', '')
            )
        when in_households > 12 * households + if(households = 0, 50, 500)
            then format(
                '{}: county {} has {:,} households in {}, for {:,} people. Give all of its households, or remove '
                || 'its row.',
                file_path, county_fips, households::bigint, year, in_households::bigint
            )
    end as problem
from counts
order by year, county_fips
