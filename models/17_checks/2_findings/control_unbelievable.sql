-- Warns that a county's control is zero, or is too far from the county's launch population to be meant. Its rows may be
-- another county's, or may not count people. The control is used as it stands.
-- One row for each file and scenario. Its sentence quotes the earliest such total.
-- It concerns each such county and year. The value is the control as a multiple of the launch population.

-- No county of any size has doubled or halved at once, and none has long grown or shrunk by 7% a year.
{% set factor_at_once = 2 %}
{% set growth_a_year = 0.07 %}
-- Added to both totals, so that a change of a few people in the smallest counties draws no warning.
{% set few_people = 100 %}

-- Each county control's total in each of its years, over all ages, sexes and races.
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

-- The totals that are zero, or where
-- |ln(total / launch population)| > ln(factor at once) + growth a year * years ahead.
-- Five years ahead, that allows a factor of 2 * exp(0.35), or 2.8, either way.
-- `multiple` is null if the county had nobody at the launch, and the sentence then shows 0.
unbelievable as (
    select
        totals.*,
        ln((totals.population + {{ few_people }}) / (history.population + {{ few_people }})) as log_change,
        totals.population / nullif(history.population, 0) as multiple
    from totals
    inner join {{ ref('county_history') }} as history on totals.area = history.county_fips
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
    where
        totals.year > history.year
        and (
            abs(log_change) > ln({{ factor_at_once }}) + {{ growth_a_year }} * (totals.year - history.year)
            or totals.population = 0
        )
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
    list({{ concern(area='area', scenario='scenario', from_year='year', value='multiple') }}) as concerns
from unbelievable
group by file_path, scenario
