"""Lays out the sheet of assumptions, on which every scenario has at least its description.

A scenario's rows are its description, its stated targets, the counties whose totals it sets, and the people whom it
adds or removes. A control or a what-if that starts from a base scenario also has the base's rows, marked as the base's.
"""

from countycast.publishing.ledger import PLACE_COLUMNS, PLACES
from countycast.publishing.release import Release
from countycast.publishing.scenarios import SCENARIO_COLUMN, numbered_scenarios
from countycast.publishing.sheet import Column, Kind, Sheet
from countycast.query.filters import among
from countycast.query.source import Source
from countycast.warehouse import sql_text

# Each query below gives rows for every scenario, under the name `stated_by`. `part` orders the kinds of row.
DESCRIPTIONS = """
    select scenario as stated_by, 1 as part, 'Description' as assumption, description as in_words, source_files as file
    from own_scenarios
"""
TARGETS = """
    select
        scenario as stated_by, 2 as part, level, area, year, launch_value, target, unit, inherited_from,
        upper(assumption[1]) || replace(assumption[2:], '_', ' ') || if(sex = 'All', '', ', ' || lower(sex))
            as assumption,
        stated_as || coalesce(', divided among counties by their ' || nullif(county_shares, 'trends'), '') as in_words,
        source_file as file
    from marts.assumptions
"""
NO_TARGETS = "select null as launch_value, null::text as inherited_from where false"  # for an older warehouse
# A what-if also lists its base's controlled counties, which the base's own rows already give.
CONTROLLED_COUNTIES = """
    select
        scenario as stated_by, 3 as part, 'county' as level, county_fips as area, 'Population' as assumption,
        'The county is made to match the totals that were given for it.' as in_words, source_files as file
    from marts.scenario_counties inner join own_scenarios using (scenario)
    where treatment = 'controlled' and kind != 'what_if'
"""
WHAT_IF_PEOPLE = """
    select
        scenario as stated_by, 4 as part, level, area, year, 'People ' || direction as assumption, people as target,
        'people' as unit, source_files as file
    from marts.what_if_people unpivot (people for direction in (arriving, leaving))
    inner join own_scenarios using (scenario)
    where level = 'county' and people > 0
"""


def lacks_targets(source: Source, release: Release) -> bool:
    """Tells whether a scenario rests on stated targets that this older warehouse has no table of."""
    return "assumptions" in release.kinds and "marts.assumptions" in source.missing_columns


def sheet(source: Source, release: Release) -> Sheet:
    """Returns the sheet. It has a place's rows if any county of that place is published."""
    targets = NO_TARGETS if "marts.assumptions" in source.missing_columns else TARGETS
    parts = [DESCRIPTIONS, targets, CONTROLLED_COUNTIES, WHAT_IF_PEOPLE]
    # Each scenario takes its own rows, at depth 0, and those of its bases.
    lineages = ", ".join(
        f"({sql_text(scenario)}, {depth}, {sql_text(ancestor)})"
        for scenario in release.scenarios
        for depth, ancestor in enumerate(release.with_bases(scenario))
    )
    rows = f"""(
        with own_scenarios as (from marts.scenarios where method = {sql_text(release.method)}),
        places_concerned as (
            select distinct level, area from marts.place_members()
            where {among("county_fips", [county.code for county in release.counties])}
        )
        select stated.*, lineages.*, places.* exclude (level, area), coalesce(bases.label, inherited_from) as base_label
        from ({" union all by name ".join(parts)}) as stated
        inner join (values {lineages}) as lineages (scenario, depth, stated_by) using (stated_by)
        left join {PLACES} as places using (level, area)
        left join places_concerned using (level, area)
        left join own_scenarios as bases on bases.scenario = coalesce(inherited_from, if(depth > 0, stated_by, null))
        where stated.area is null or places_concerned.area is not null
    ) inner join {numbered_scenarios(release)} using (scenario)"""
    assumption = "if(part = 1 and depth > 0, 'Description of the base', assumption)"
    return Sheet(
        "Assumptions",
        "What each scenario assumes. A target is reached in a straight line by its year, and then holds. A row that "
        "names a base scenario describes that base, from which the scenario starts.",
        [SCENARIO_COLUMN, Column("Assumption", assumption, Kind.TEXT)],
        [
            Column("In words", "in_words", Kind.PROSE),
            *PLACE_COLUMNS,
            Column("Year", "year", Kind.YEAR),
            Column("At the launch", "launch_value", Kind.MIXED_UNITS),
            Column("Assumed", "target", Kind.MIXED_UNITS),
            Column("Unit", "unit", Kind.TEXT),
            Column("Base scenario", "base_label", Kind.TEXT),
            Column("File", "file", Kind.TEXT),
        ],
        rows,
        "scenario_number, depth, part, place_number, assumption, year",
    )
