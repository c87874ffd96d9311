with given as (
    select
        'births' as event,
        'Female' as sex,
        * exclude (births_per_1000_women, births, women, findings, problem),
        coalesce(births, births_per_1000_women) as events,
        if(births is null, 1000, women) as population
    from {{ ref('stg_fertility') }}
    union all by name
    select
        'deaths' as event,
        * exclude (deaths, findings, problem),
        deaths as events
    from {{ ref('stg_deaths') }}
),

counts as (
    select
        event,
        file_id,
        year,
        coalesce(first_year, year) as first_year,
        coalesce(is_projected, false) as is_projected,
        coalesce(state_fips, 'All') as state_fips,
        race,
        sex,
        age_start,
        sum(events) as events,
        sum(population) as population
    from given
    group by all
),

-- WONDER has no population past 84, nor for mothers under 15 or over 44. Each takes the nearest age that has one.
lacking as (
    select
        counts.* exclude (population),
        arg_min(known.age_start, (abs(known.age_start - counts.age_start), known.age_start)) as nearest_age_start,
        arg_min(known.population, (abs(known.age_start - counts.age_start), known.age_start)) as nearest_population
    from counts
    inner join counts as known using (event, file_id, year, state_fips, race, sex)
    where counts.population is null and known.population > 0
    group by all
),

history_years as (
    select
        lacking_years.year,
        coalesce(max(years.year) filter (where years.year <= lacking_years.year), min(years.year)) as history_year
    from (select distinct lacking.year from lacking) as lacking_years
    cross join {{ ref('history_years') }} as years
    where years.is_in_every_state
    group by all
),

observed as (
    select
        history_years.year,
        coalesce(cells.state_fips, 'All') as state_fips,
        coalesce(cells.race, 'All') as race,
        cells.sex,
        cells.age_start,
        sum(history.population) as population
    from {{ ref('history') }} as history
    inner join history_years on history.year = history_years.history_year
    inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
    group by history_years.year, cells.sex, cells.age_start, cube(cells.state_fips, cells.race)
),

-- The history gives the ratio between the two ages rather than the count, since it may cover less than the file.
filled as (
    select
        lacking.* exclude (nearest_age_start, nearest_population),
        any_value(lacking.nearest_population) * arg_min(
            own_age.population / nearest_age.population,
            2 * (own_age.state_fips = 'All')::int + (own_age.race = 'All')::int
        ) as population
    from lacking
    inner join observed as own_age
        on
            lacking.year = own_age.year
            and lacking.sex = own_age.sex
            and lacking.age_start = own_age.age_start
            and own_age.state_fips in ('All', lacking.state_fips)
            and own_age.race in ('All', lacking.race)
    inner join observed as nearest_age
        on
            own_age.year = nearest_age.year
            and own_age.state_fips = nearest_age.state_fips
            and own_age.race = nearest_age.race
            and own_age.sex = nearest_age.sex
            and lacking.nearest_age_start = nearest_age.age_start
    where own_age.population > 0 and nearest_age.population > 0
    group by all
)

select * from counts
where population is not null
union all by name
select * from filled
