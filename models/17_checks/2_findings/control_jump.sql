-- Warns that a control total jumps from one of its years to the next as no place has, as it would with a digit dropped
-- or added. The total is used as given. The first total after the launch is compared with the history.
-- One row for each file and scenario. Its sentence quotes the place with the largest jump.
-- It concerns each place that jumps, with the total after the jump as the value.

-- From 2000 to 2024, no county grew by a factor of over 2.0 in five years or 2.4 in ten, and only a hurricane has
-- halved one. No state changed by a factor of over 1.2 in five years or ten.
{% set factor_at_once_in_county = 2 %}
{% set factor_at_once_in_wider_place = 1.25 %}
-- The limit widens by this much for each year between the two totals, to allow for growth.
{% set growth_a_year = 0.03 %}
-- Added to both totals, so that a few families cannot make a jump in the smallest counties.
{% set few_people = 20 %}

-- One row for each scenario and place whose control is applied, apart from publishers' projections of the nation.
-- `history_population` is the place's population at the launch.
with applied as (
    select * from {{ ref('control_notes') }}
    where is_applied and not is_national
),

-- Each control's total in each of its years after the launch, over all ages, sexes and races.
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

with_earlier_totals as (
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

-- The scenarios and counties that the finding control_unbelievable names need no second warning.
-- Unnesting its concerns gives a row for each, with the columns scenario and area.
warned_already as (
    select unnest(concerns, recursive := true) from {{ ref('control_unbelievable') }}
),

-- A jump is where |ln(total / earlier total)| > ln(factor at once) + growth a year * years between.
-- So in ten years a county may grow or shrink by a factor of 2 * exp(0.3), or 2.7. A county's code has five digits.
jumps as (
    select
        with_earlier_totals.*,
        abs(ln((population + {{ few_people }}) / (earlier_population + {{ few_people }}))) as log_change
    from with_earlier_totals
    anti join warned_already using (scenario, area)
    where
        log_change
        > ln(if(length(area) = 5, {{ factor_at_once_in_county }}, {{ factor_at_once_in_wider_place }}))
        + {{ growth_a_year }} * (year - earlier_year)
    -- A mistyped year makes a jump to it and another back, and the first names it.
    qualify year = min(year) over (partition by scenario, area)
)

select
    'control_jump' as check_name,
    'warning' as severity,
    arg_min(
        format(
            '{}: The control total "{}"{} goes from {:,.0f} people in {} to {:,.0f} in {}. Real populations do not '
            || 'change that fast, but the totals are used as given. Check both years for a dropped or an extra digit.',
            file_name, scenario, coalesce(' for ' || labels.place_name, ''), earlier_population, earlier_year,
            population, year
        ),
        (-log_change, area)
    ) || {{ others_too('count(*)', 'place') }} as detail,
    bool_or(is_own_file) as is_in_own_file,
    list(
        {{ concern(area='area', scenario='scenario', from_year='earlier_year + 1', value='population') }} order by area
    ) as concerns
from jumps
left join {{ ref('place_labels') }} as labels using (area)
group by file_name, scenario
