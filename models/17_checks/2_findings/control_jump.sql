-- A control total that leaps from one of its years to the next as no place has, as it would with a digit dropped or
-- added. The launch population comes before the first year. One finding for each file and scenario.

-- From 2000 to 2024, no county grew by a factor of over 2.0 in five years or 2.4 in ten, and only a hurricane has
-- halved one. No state changed by a factor of over 1.2 in five years or ten.
{% set factor_at_once_in_county = 2 %}
{% set factor_at_once_in_wider_place = 1.25 %}
{% set growth_a_year = 0.03 %}
-- Added to both totals, so that a few families cannot make a leap in the smallest counties.
{% set few_people = 20 %}

with applied as (
    select * from {{ ref('control_notes') }}
    where is_applied and not is_national
),

totals as (
    select
        scenario,
        area,
        control_rows.year,
        sum(control_rows.population) as population
    from {{ ref('control_rows') }} as control_rows
    inner join applied using (scenario, area)
    where control_rows.year > applied.launch_year
    group by all
),

steps as (
    select
        totals.*,
        applied.file_name,
        applied.is_own_file,
        lag(totals.year, 1, applied.launch_year) over by_year as earlier_year,
        lag(totals.population, 1, applied.history_population) over by_year as earlier_population
    from totals
    inner join applied using (scenario, area)
    window by_year as (partition by scenario, area order by totals.year)
),

warned_already as (
    select unnest(concerns, recursive := true) from {{ ref('control_unbelievable') }}
),

leaps as (
    select steps.* from steps
    anti join warned_already using (scenario, area)
    where
        abs(ln((population + {{ few_people }}) / (earlier_population + {{ few_people }})))
        > ln(if(length(area) = 5, {{ factor_at_once_in_county }}, {{ factor_at_once_in_wider_place }}))
        + {{ growth_a_year }} * (year - earlier_year)
    -- A mistyped year makes a leap to it and another back, and the first names it.
    qualify year = min(year) over (partition by scenario, area)
)

select
    'control_jump' as check_name,
    'warning' as severity,
    arg_min(
        format(
            '{}: "{}"{} goes from {:,.0f} people in {} to {:,.0f} in {}, which is faster than places change.',
            file_name, scenario, {{ for_area('area') }}, earlier_population, earlier_year, population, year
        ),
        (year, area)
    ) || ' The totals are used as they stand. Check both years for a dropped or an extra digit.' || case count(*)
        when 1 then ''
        when 2 then ' 1 more place has such a leap.'
        else format(' {} more places have such a leap.', count(*) - 1)
    end as detail,
    bool_or(is_own_file) as is_in_own_file,
    list(
        {{ concern('area', scenario='scenario', from_year='earlier_year + 1', value='population') }} order by area
    ) as concerns
from leaps
group by file_name, scenario
