{% set prior_households = 100 %}

with counts as (
    select
        launches.launch_year,
        counted.*
    from {{ ref('counted_households') }} as counted
    inner join {{ ref('asked_launches') }} as launches on counted.year <= launches.launch_year
),

group_quarters as (
    select
        launch_cells.launch_year,
        cells.county_fips,
        cells.age_start,
        sum(launch_cells.in_group_quarters) as in_group_quarters
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('asked_launches') }} using (launch_year)
    inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
    group by all
),

at_national_rates as (
    select
        group_quarters.*,
        people.year,
        national.rate,
        national.rate * greatest(people.population - group_quarters.in_group_quarters, 0) as expected
    from {{ ref('count_year_people') }} as people
    inner join group_quarters using (county_fips, age_start)
    inner join {{ ref('headship') }} as national using (age_start)
),

latest_bands as (
    select * from counts
    where is_by_age
    qualify year = max(year) over (partition by launch_year, county_fips)
),

-- How each band differs from the national pattern at the county's own level. A small band says little.
own_pattern as (
    select
        launch_year,
        county_fips,
        unnest(generate_series(bands.age_start, bands.age_last_start, 5)) as age_start,
        (bands.households + {{ prior_households }}) / (
            {{ prior_households }} + coalesce(
                bands.all_ages * sum(ages.expected)
                / nullif(sum(sum(ages.expected)) over (partition by launch_year, county_fips), 0),
                bands.households
            )
        ) as multiple
    from at_national_rates as ages
    inner join latest_bands as bands using (launch_year, county_fips, year)
    where ages.age_start between bands.age_start and bands.age_last_start
    group by launch_year, county_fips, bands.age_start, bands.age_last_start, bands.households, bands.all_ages
),

at_own_rates as (
    select
        ages.* replace (
            ages.rate * coalesce(own_pattern.multiple, 1) as rate,
            ages.expected * coalesce(own_pattern.multiple, 1) as expected
        )
    from at_national_rates as ages
    left join own_pattern using (launch_year, county_fips, age_start)
),

totals as (
    select
        launch_year,
        county_fips,
        year,
        source,
        all_ages as counted
    from counts
    where is_total
),

scales as (
    {{ scaled_to_latest_count('totals', 'at_own_rates', 'launch_year') }}
)

select
    launch_year,
    county_fips,
    ages.age_start,
    scales.count_year,
    scales.source,
    ages.in_group_quarters,
    ages.rate * scales.scale as rate
from at_own_rates as ages
inner join scales using (launch_year, county_fips)
where ages.year = scales.count_year
