with timeline as (
    select * from {{ ref('timeline') }}
),

counts as (
    select
        * exclude (first_year, is_projected),
        coalesce(is_projected, false) as is_projection,
        if(is_projection, year, coalesce(first_year, year)) as from_year
    from {{ ref('stg_deaths') }}
    where population > 0 and deaths is not null
),

given as (
    select
        counts.year,
        counts.age_start,
        counts.is_projection,
        sum(counts.deaths) / sum(counts.population) as rate
    from counts
    inner join timeline on counts.is_projection or counts.year <= timeline.launch_year
    where not {{ is_in_pandemic('counts.from_year', 'counts.year') }}
    group by counts.year, counts.age_start, counts.is_projection
    -- Projected rates if there are any, and then throughout: a step between two sources would pass for a change.
    qualify counts.is_projection = bool_or(counts.is_projection) over ()
),

years as (
    select unnest(generate_series(launch_year - 10, horizon_year))::int as year from timeline
)

select
    years.year,
    standard.age_start,
    coalesce(arg_min(given.rate, (abs(given.year - years.year), given.year)), standard.rate) as rate,
    coalesce(any_value(['observed', 'projected'][given.is_projection::int + 1]), 'standard') as kind
from years
cross join {{ ref('standard_death_rates') }} as standard
left join given on standard.age_start = given.age_start
group by years.year, standard.age_start, standard.rate
