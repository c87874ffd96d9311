{{ config(post_hook="{{ stop_on_problem() }}") }}

with scheme as (
    select any_value(race_count) as race_count from {{ ref('spliced_counties') }}
),

staged as (
    select
        files.file_path,
        -- A table with no year is taken to be current, so no backtest sees it.
        coalesce(given.year, timeline.launch_year) as year,
        given.county_fips,
        coalesce({{ race_in_scheme('scheme.race_count') }}, 'All') as race,
        given.sex,
        given.age_start,
        given.quantity,
        given.population
    from {{ ref('stg_group_quarters') }} as given
    inner join {{ ref('input_files') }} as files on given.file_id = files.file_id
    cross join scheme
    cross join {{ ref('timeline') }} as timeline
),

clashes as (
    select
        year,
        county_fips,
        format(
            '{} and {} both give county {} in {}. Keep one.', min(file_path), max(file_path), county_fips, year
        ) as clash
    from staged
    group by year, county_fips
    having
        count(distinct row(quantity, file_path)) > if(bool_or(quantity = 'group_quarters'), 1, 2)
        or count(distinct row(quantity, file_path)) > count(distinct quantity)
),

measures as (
    select
        year,
        county_fips,
        race,
        sex,
        age_start,
        min(file_path) as file_path,
        sum(population) filter (where quantity = 'group_quarters') as given,
        sum(population) filter (where quantity = 'total') as total,
        sum(population) filter (where quantity = 'household') as household
    from staged
    group by all
)

select
    measures.* exclude (given, total, household),
    coalesce(measures.given, measures.total - coalesce(measures.household, 0)) as population,
    case
        when clashes.clash is not null then clashes.clash
        when
            population is null or (
                measures.given is null and count(measures.household) over (partition by year, county_fips) = 0
            )
            then format(
                '{}: county {} needs both a total and a household table, with the same rows. Add the other.',
                measures.file_path, county_fips
            )
        when population < 0 then format(
            '{}: households outnumber the total in county {}, {} aged {}. Correct one of the tables.',
            measures.file_path, county_fips, measures.sex, measures.age_start
        )
    end as problem
from measures
left join clashes using (year, county_fips)
