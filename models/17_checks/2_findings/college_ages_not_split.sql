-- Cautions that a college county's ages 15 to 24 cannot be split well into single ages, because its files have none.
-- One row, if the build has such counties. It concerns each of them, and the value is its percent aged 20 to 24.

with campuses as (
    select area as county_fips
    from {{ ref('quarters_evidence') }}
    where level = 'county' and check_name = 'has_campus'
),

launch_populations as (
    select
        cells.county_fips,
        sum(history.population) as population,
        sum(history.population * (cells.age_start = 20)::int) / nullif(sum(history.population), 0) as share_20_to_24
    from {{ ref('history') }} as history
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

without_single_ages as (
    select county_fips from {{ ref('county_age_profiles') }}
    where not is_observed
),

college_counties as (
    select * from launch_populations
    semi join without_single_ages using (county_fips)
    where
        county_fips in (select campuses.county_fips from campuses)
        or {{ looks_like_college('population', 'share_20_to_24') }}
)

select
    'college_ages_not_split' as check_name,
    'info' as severity,
    format(
        'Ages 15 to 24 cannot be split well into single years of age in {}. Many students or other young adults live '
        || 'there, and the population files have only five-year age groups. To get single ages, download the states '
        || 'with `countycast fetch --states`, or add the Census Bureau''s estimates by single year of age to '
        || 'population/. Then build again.',
        {{ first_few('labels.place_name', 'county', 'counties', worst_by='share_20_to_24') }}
    ) as detail,
    list({{ concern(area='county_fips', value='100 * share_20_to_24') }}) as concerns
from college_counties
inner join {{ ref('place_labels') }} as labels on college_counties.county_fips = labels.area
having count(*) > 0
