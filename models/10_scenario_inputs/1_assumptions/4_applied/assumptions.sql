-- The assumed figures that the build applies: those that are not skipped, once they have passed every rule.
-- assumption_rows says which are skipped, such as a figure for Ohio in a build that has only Florida.
-- One row for each scenario, assumption, area and year. A row whose `assumption` is null only names a scenario.
--
--   assumption          'total_fertility_rate' (children per woman), 'life_expectancy' (years at birth), or
--                       'net_migration', 'domestic_migration' or 'international_migration' (people a year).
--   area                A county's code, a state's, or 'All' for the whole build.
--   year                The year by which the figure is to be reached.
--   value               The figure. It is null for an average of past migration, from first_year to last_year.
--   is_for_nation       Whether the file says that the figure is for the United States. Such a figure is skipped in a
--                       build of only some states, unless it is an average.
--   is_closed           Whether nobody moves in the scenario. Only a standard scenario of --variants has this.
--   label, description  A standard scenario's own words.
--
-- assumption_problems stops the build on a bad figure, so it must run before anything reads these rows.
-- depends_on: {{ ref('assumption_problems') }}

select
    file_id,
    source_line,
    scenario,
    year,
    assumption,
    first_year,
    last_year,
    is_for_nation,
    notes,
    is_closed,
    label,
    description,
    area,
    level_rank,
    value
from {{ ref('assumption_rows') }}
where reason_skipped is null
