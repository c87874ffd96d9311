-- Warns that a county's control is zero, or is too far from the county's launch population to be meant. Its rows may be
-- another county's, or may not count people. The control is used as given, unless control_areas skipped it.
-- One row for each file and scenario. Its sentence quotes the total that is furthest beyond the limit.
-- It concerns each such county and year. The value is the control as a multiple of the launch population.

-- No county of any size has doubled or halved at once, and none has long grown or shrunk by 7% a year.
{% set factor_at_once = 2 %}
{% set growth_a_year = 0.07 %}
-- Added to both totals, so that a change of a few people in the smallest counties gives no warning.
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
-- `multiple` is null if the county had nobody at the launch.
unbelievable as (
    select
        totals.*,
        history.year as launch_year,
        history.population as population_at_launch,
        abs(ln((totals.population + {{ few_people }}) / (history.population + {{ few_people }})))
        - ln({{ factor_at_once }}) - {{ growth_a_year }} * (totals.year - history.year) as beyond_limit,
        totals.population / nullif(history.population, 0) as multiple
    from totals
    inner join {{ ref('county_history') }} as history on totals.area = history.county_fips
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
    where totals.year > history.year and (beyond_limit > 0 or totals.population = 0)
)

select
    'control_unbelievable' as check_name,
    'warning' as severity,
    arg_min(
        format(
            '{}: The control total "{}" for {} is {} in {}, which is hard to believe: the county''s population in '
            || '{} was {:,}. {} Check that the rows are for the right county, and that they count people.',
            parse_filename(unbelievable.file_path), scenario, labels.place_name,
            {{ count_of('population', 'person', 'people') }}, year, unbelievable.launch_year,
            population_at_launch::bigint,
            if(notes.is_applied, 'The total is used as given.', 'The total was skipped, as another warning explains.')
        ),
        (-beyond_limit, area, year)
    ) || {{ others_too('count(distinct area)', 'county', 'counties') }} as detail,
    true as is_in_own_file,
    list({{ concern(area='area', scenario='scenario', from_year='year', value='multiple') }}) as concerns
from unbelievable
inner join {{ ref('control_notes') }} as notes using (scenario, area)
inner join {{ ref('place_labels') }} as labels using (area)
group by unbelievable.file_path, scenario
