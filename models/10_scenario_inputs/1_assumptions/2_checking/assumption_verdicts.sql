-- Judges each assumed figure by its place's size and history, and likewise what narrower rows leave to other counties.
-- `verdict` is `impossible`, which stops the build; `far` or `tiny`, which draw a warning; or null.
-- One row for each scenario, assumption, area and year, and one more (`is_rest`) for such a remainder.
-- The records below are from the Census Bureau's county totals of 2001 to 2024. docs/assumptions.md has more of them.

-- In one year, no county has gained over 39% of its people or lost over 78%, and no state over 3.5% and 6.2%.
{% set impossible_share_of_county = 1 %}
{% set impossible_share_of_several = 0.25 %}
-- One mine or prison could bring this many to the emptiest county.
{% set people_always_possible = 5000 %}
-- Five years' average migration has lain this far outside the range of the ten years before in 1 county in 1,000, and
-- never in a state.
{% set far_share_of_county = 0.02 %}
{% set far_share_of_several = 0.01 %}
{% set people_never_far = 50 %}
-- Five years' average has been this small a share of a typical year's gain or loss in 4 cases in 1,000.
{% set tiny_share_of_typical = 0.01 %}
-- A tiny figure is suspect only if it makes sense as a rate per 1,000, or as thousands within the states' record.
{% set highest_rate_per_thousand = 100 %}
{% set record_share_of_state = 0.035 %}
-- These are the limits of a row's own rates, which the reader applies.
{% set possible_fertility = (0, 6) %}
{% set possible_life_expectancy = (50, 110) %}
-- In 2023-24, all but 2 in 1,000 counties of 10,000 people lay within these. No state's fertility was under 1.1.
{% set known_fertility = (0.7, 3.2) %}
{% set known_life_expectancy = (67, 93) %}
{% set lowest_fertility_of_several = 1 %}
-- All states lay within 0.9 children of each other, and within 4 years of the middle state's life expectancy.
{% set far_children = 1 %}
{% set far_years_of_life = 5 %}
-- The nation gained half as much life expectancy each year from 1990 to 2019.
{% set years_of_life_gained_a_year = 0.25 %}

with places as (
    select
        area,
        place_name,
        list(county_fips) as counties
    from {{ ref('assumption_places') }}
    group by area, place_name
),

figures as (
    select
        scenario,
        assumption,
        area,
        targets.year,
        targets.source_line,
        false as is_rest,
        targets.figure,
        places.counties
    from {{ ref('assumption_targets') }} as targets
    inner join places using (area)
    where not targets.is_average

    union all

    select
        scenario,
        assumption,
        area,
        year,
        source_line,
        true,
        rest_figure,
        rest_counties
    from {{ ref('assumption_remainders') }}
    where rest_counties is not null and basis = 'stated'
),

members as (
    select distinct
        scenario,
        assumption,
        area,
        is_rest,
        unnest(counties) as county_fips
    from figures
),

at_launch as (
    select
        scenario,
        assumption,
        area,
        is_rest,
        count(*) as county_count,
        sum(population) as population,
        sum({{ figure_as_amount('assumption', 'level', 'exposure') }}) as amount,
        sum(exposure) as exposure
    from members
    inner join {{ ref('launch_levels') }} using (county_fips, assumption)
    group by all
),

past as (
    unpivot {{ ref('observed_county_migration') }} on columns('_migration$') into name assumption value people
),

recent_years as (
    select
        scenario,
        assumption,
        area,
        is_rest,
        past.year,
        sum(past.people) as people
    from members
    inner join past using (county_fips, assumption)
    where past.is_recent
    group by all
),

recent as (
    select
        scenario,
        assumption,
        area,
        is_rest,
        min(year) as first_observed_year,
        max(year) as last_observed_year,
        min(people) as lowest,
        max(people) as highest,
        avg(abs(people)) as typical_size
    from recent_years
    group by all
),

compared as (
    select
        figures.* exclude (counties),
        places.place_name,
        at_launch.county_count,
        at_launch.population,
        {{ amount_as_figure('assumption', 'at_launch.amount', 'at_launch.exposure') }} as level,
        recent.* exclude (scenario, assumption, area, is_rest),
        figures.year - timeline.launch_year as years_ahead,
        -- A series on its way from gains to losses passes through small figures, so only its largest is judged.
        max(abs(figures.figure)) over (partition by scenario, assumption, area, is_rest) as largest_size
    from figures
    inner join places using (area)
    inner join at_launch using (scenario, assumption, area, is_rest)
    left join recent using (scenario, assumption, area, is_rest)
    cross join {{ ref('timeline') }} as timeline
),

limits as (
    select
        *,
        {{ people_always_possible }}
        + population * if(county_count = 1, {{ impossible_share_of_county }}, {{ impossible_share_of_several }})
            as most_migrants,
        {{ people_never_far }}
        + population * if(county_count = 1, {{ far_share_of_county }}, {{ far_share_of_several }}) as migration_margin,
        if(county_count = 1, {{ known_fertility[0] }}, {{ lowest_fertility_of_several }}) as lowest_known_fertility,
        -- A place that lies outside the known range already may stay where it is.
        case assumption
            when 'total_fertility_rate' then greatest(level - {{ far_children }}, least(level, lowest_known_fertility))
            when 'life_expectancy'
                then greatest(level - {{ far_years_of_life }}, least(level, {{ known_life_expectancy[0] }}))
            else lowest - migration_margin
        end as lowest_usual,
        case assumption
            when 'total_fertility_rate'
                then least(level + {{ far_children }}, greatest(level, {{ known_fertility[1] }}))
            when 'life_expectancy'
                then least(
                    level + {{ far_years_of_life }} + {{ years_of_life_gained_a_year }} * years_ahead,
                    greatest(level, {{ known_life_expectancy[1] }})
                )
            else highest + migration_margin
        end as highest_usual,
        least(
            {{ tiny_share_of_typical }} * typical_size,
            greatest({{ highest_rate_per_thousand }}, {{ record_share_of_state }} * population / 1000)
        ) as tiny_size,
        case assumption
            when 'total_fertility_rate' then figure between {{ possible_fertility | join(' and ') }}
            when 'life_expectancy' then figure between {{ possible_life_expectancy | join(' and ') }}
            else abs(figure) <= most_migrants
        end as is_possible
    from compared
)

select
    scenario,
    assumption,
    area,
    year,
    is_rest,
    source_line,
    place_name,
    county_count,
    population,
    figure,
    level,
    first_observed_year,
    last_observed_year,
    lowest,
    highest,
    case
        when not is_possible then 'impossible'
        -- An exact zero is deliberate, however much migration the place has had.
        when assumption like '%migration' and figure = 0 and not is_rest then null
        when assumption like '%migration' and largest_size < tiny_size and not is_rest then 'tiny'
        when figure not between lowest_usual and highest_usual then 'far'
    end as verdict
from limits
