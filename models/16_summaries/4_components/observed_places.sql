with events as (
    select * from {{ ref('county_events') }}
),

years as (
    select distinct unnest([events.year - 1, events.year]) as year from events
),

people as (
    select
        history.year,
        cells.county_fips,
        sum(history.population) as population,
        sum(history.population * coalesce(fertility.rate, 0)) as expected_births,
        sum(history.population * schedule.rate) as expected_deaths
    from {{ ref('history') }} as history
    semi join years using (year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    left join {{ ref('standard_birth_rates') }} as fertility using (sex, age_start)
    left join {{ ref('main_death_rates') }} as schedule using (year, age_start)
    group by all
),

at_launch as (
    select
        cells.county_fips,
        sum(launch_cells.in_households + launch_cells.in_group_quarters) + 1e-9 as size
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

members as (
    select
        *,
        size / sum(size) over (partition by level, area) as share
    from {{ ref('places') }}
    inner join at_launch using (county_fips)
),

-- The Bureau's years end in June, so they lie between two of the history's.
counties as (
    select
        events.*,
        earlier.population as start_population,
        later.population as end_population,
        list_avg([earlier.expected_births, later.expected_births]) as expected_births,
        list_avg([earlier.expected_deaths, later.expected_deaths]) as expected_deaths
    from events
    left join people as earlier on events.county_fips = earlier.county_fips and events.year - 1 = earlier.year
    left join people as later on events.county_fips = later.county_fips and events.year = later.year
),

-- A sum that lacks over 1% of the place's people would understate it.
places as (
    select
        members.level,
        members.area,
        counties.year,
        1 as years,
        {% for name in [
            'start_population', 'end_population', 'births', 'deaths', 'net_migration', 'domestic_migration',
            'international_migration', 'expected_births', 'expected_deaths'
        ] %}
            if(sum(members.share) filter (where counties.{{ name }} is not null) > 0.99, sum(counties.{{ name }}), null)
                as {{ name }},
        {% endfor %}
        sum(members.share) as share_counted
    from counties
    inner join members using (county_fips)
    group by members.level, members.area, counties.year
    having share_counted > 0.99
)

{{ with_vital_rates('places', steadied('births', 'expected_births'), steadied('deaths', 'expected_deaths')) }}
