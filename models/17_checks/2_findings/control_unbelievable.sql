-- No county has long grown or shrunk by 7% a year, and none of any size has doubled or halved at once.
with totals as (
    select
        file_path,
        scenario,
        area,
        year,
        sum(population) as population
    from {{ ref('control_rows') }}
    where county_fips is not null
    group by all
),

compared as (
    select
        totals.*,
        ln((totals.population + 100) / (history.population + 100)) as change,
        totals.population / nullif(history.population, 0) as multiple
    from totals
    inner join {{ ref('county_history') }} as history on totals.area = history.county_fips
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
    where
        totals.year > history.year
        and (abs(change) > ln(2) + 0.07 * (totals.year - history.year) or totals.population = 0)
)

select
    'control_unbelievable' as check_name,
    'warning' as severity,
    format(
        '{}: {} has {:,} people in county {} in {}, which is {:.2f} times its launch population{}. It is used as it '
        || 'stands. Check that the rows are that county''s, and count people.',
        parse_filename(file_path), scenario, arg_min(population, (year, area))::bigint, arg_min(area, (year, area)),
        min(year), coalesce(arg_min(multiple, (year, area)), 0),
        if(count(distinct area) > 1, format('; and {} more counties are as far off', count(distinct area) - 1), '')
    ) as detail,
    true as is_in_own_file,
    list({{ concern('area', scenario='scenario', from_year='year', value='multiple') }}) as concerns
from compared
group by file_path, scenario
