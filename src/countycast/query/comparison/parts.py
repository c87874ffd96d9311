"""Splits the difference between an old projection and a new one into parts that add up.

    difference = revision + surprise + outlook
    outlook    = births + deaths + migration

- The *revision* is the change to the estimate for the old launch year.
- The *surprise* is how the growth between the two launch years differed from what the old side projected.
- The *outlook* is the change in the growth that is projected after the new launch year.
- `births`, `deaths` and `migration` are what each adds to that growth. So `deaths` is negative if more people die.

The marts have no births, deaths, migration or households by age, so a comparison of age bands stops at the outlook.
"""

from collections import defaultdict
from dataclasses import replace

import pyarrow as pa

from countycast.query import selection
from countycast.query.answers import college_age_warnings, impossible_figure_warnings
from countycast.query.comparison.events import events_since
from countycast.query.comparison.revision import estimates
from countycast.query.comparison.scope import LEVEL_ORDER, ROUNDING_ERROR, TABLE, Scope, SharedRun, Side, place_labels
from countycast.query.filters import Choice, choose

# One row for each run, place, year and age band. `difference_at_launch` is the difference in the new launch year.
# With one launch year, that is the revision alone. Anything else that differs there is due to how the two sides divide
# their age groups, which is a matter of method, and so belongs to the outlook.
THREE_PARTS = """
    with both_sides as (
        select
            method, scenario, level, area, year, age_group, new_sums.first_age,
            old_sums.people as old,
            new_sums.people as new,
            old_sums.households as old_households,
            new_sums.households as new_households
        from new_sums
        inner join old_sums using (method, scenario, level, area, year, age_group)
    ),

    revisions as (
        select level, area, age_group, new_estimates.people - old_estimates.people as revision
        from new_estimates
        inner join old_estimates using (level, area, age_group)
    ),

    at_launch as (
        select
            method, scenario, level, area, age_group,
            coalesce(revisions.revision, 0) as revised_by,
            if({old_launch} = {new_launch}, revised_by, new - old) as difference_at_launch
        from both_sides
        left join revisions using (level, area, age_group)
        where year = {new_launch}
    )

    select
        *,
        new - old as difference,
        revised_by as revision,
        difference_at_launch - revised_by as surprise,
        new - old - difference_at_launch as outlook
    from both_sides
    inner join at_launch using (method, scenario, level, area, age_group)
    where year in (select unnest({years}))
"""

# Adds what only all ages together have. As in the marts, net migration is the change that births and deaths leave.
WITH_CAUSES_AND_HOUSEHOLDS = """
    select
        three_parts.*,
        new_events.births - old_events.births as births,
        old_events.deaths - new_events.deaths as deaths,
        outlook - (new_events.births - new_events.deaths) + (old_events.births - old_events.deaths) as migration,
        new_households - old_households as households_difference
    from ({three_parts}) as three_parts
    left join old_events using (method, scenario, level, area, year)
    left join new_events using (method, scenario, level, area, year)
"""


def _counties_to_read(side: Side, scope: Scope) -> Choice:
    """Returns a side's counties, methods and scenarios, in the new launch year and the years compared."""
    values = {
        "method": sorted({method for method, _ in side.runs}),
        "scenario": sorted({scenario for _, scenario in side.runs}),
    }
    if len(side.counties) < sum(place.level == "county" for place in side.source.places):
        values["county_fips"] = side.counties
    return replace(
        choose(side.source, TABLE, {}),
        values=values,
        years=sorted({scope.new.launch_year, *scope.years}),
        runs={run: side.source.runs[run] for run in side.runs},
    )


def warn_of_poor_figures(scope: Scope, runs: list[SharedRun]) -> None:
    """Adds the warnings that an export of either side's runs would give: of impossible figures, and of college ages."""
    sides_of_warning = defaultdict(list)
    for side in (scope.old, scope.new):
        scenarios = {(run.method, run.new_scenario): side.scenarios[run.method, run.new_scenario] for run in runs}
        choice = _counties_to_read(replace(side, scenarios=scenarios), scope)
        impossible = impossible_figure_warnings(side.source, choice)
        for warning in impossible + college_age_warnings(side.source, choice, scope.bands or []):
            sides_of_warning[warning].append(side.name)
    for warning, sides in sides_of_warning.items():
        scope.warnings.append(warning if len(sides) > 1 else f"{warning} This concerns the {sides[0]} projection.")


def _projected_sums(side: Side, scope: Scope) -> pa.Table:
    """Returns a side's people and households in each place and band, in the new launch year and the years compared."""
    choice = _counties_to_read(side, scope)
    with side.source.explaining_failures():
        county_rows = selection.rows(side.source, choice, scope.bands)

    ages = "age_group, age_start as first_age" if scope.bands else "'All' as age_group, 0 as first_age"
    households = "households" if "households" in choice.columns and not scope.bands else "null::double"
    return side.fetch(f"""
        select
            method, new_scenario as scenario, level, area, year, {ages},
            sum(population) as people,
            if(count({households}) = count(*), sum({households}), null) as households
        from ({county_rows})
        inner join compared_runs using (method, scenario)
        inner join members using (county_fips)
        group by all
    """)


def _without_rounding_error(*columns: str) -> list[str]:
    """Returns SQL for columns of differences, such that two equal figures differ by exactly zero."""
    return [f"if(abs({column}) < {ROUNDING_ERROR}, 0, {column}) as {column}" for column in columns]


def differences_in_parts(scope: Scope) -> str:
    """Returns a query for each place's difference and its parts. Run it on the new side's connection."""
    old, new = scope.old, scope.new
    tables = {"old_sums": _projected_sums(old, scope), "new_sums": _projected_sums(new, scope)}
    tables["old_estimates"], tables["new_estimates"] = estimates(scope)
    query = THREE_PARTS.format(old_launch=old.launch_year, new_launch=new.launch_year, years=scope.years)
    columns = ["old", "new", *_without_rounding_error("difference", "revision", "surprise", "outlook")]

    if scope.bands:
        columns.insert(0, "age_group")
    else:
        tables["old_events"] = events_since(old, new.launch_year, scope.years)
        tables["new_events"] = events_since(new, new.launch_year, scope.years)
        query = WITH_CAUSES_AND_HOUSEHOLDS.format(three_parts=query)
        columns += _without_rounding_error("births", "deaths", "migration")
        columns += ["old_households", "new_households", *_without_rounding_error("households_difference")]

    in_order = f"""
        select method, scenario, level, area, area_name, year, {", ".join(columns)}, old_scenario as against
        from ({query})
        inner join place_labels using (level, area)
        inner join run_pairs using (method, scenario)
        order by method, scenario, {LEVEL_ORDER}, area, year, first_age, age_group
    """
    return scope.gather(in_order, place_labels=place_labels(new.places), **tables)
