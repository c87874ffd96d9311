"""Lists what the two sides of a comparison assume differently, with the old and the new value of each.

Each row has one of these kinds:

| kind           | what differs                                                                    |
| -------------- | ------------------------------------------------------------------------------- |
| target         | A target for fertility, life expectancy or migration                            |
| starting_value | The value at the launch from which such a target is approached                  |
| control        | The control totals that a scenario meets, or a controlled county's population   |
| what_if        | The people whom a what-if brings to a county or takes from it                   |
| projected      | The fertility, life expectancy or migration that results, whether stated or not |
| setting        | A setting of the build, or a version of its software                            |
| input_file     | The checksum of an input file                                                   |

A scenario takes on the assumptions of its base scenario, and of that one's base. Together they are its *lineage*.
"""

from collections.abc import Iterator

import pyarrow as pa

from countycast.query.arguments import SCENARIO_ALIASES
from countycast.query.comparison.scope import LEVEL_ORDER, ROUNDING_ERROR, Scope, Side, place_labels
from countycast.query.filters import among
from countycast.query.source import Row
from countycast.warehouse import INPUT_FILE_PREFIX

# In the order of the rows.
KINDS = ["target", "starting_value", "control", "what_if", "projected", "setting", "input_file"]
# These keys of build_info are not compared. The settings and the input files tell the same things better.
KEYS_NOT_COMPARED = ("build_id", "built_at", "citation", "command", "data", "place_name", "population")

# Each query below gives one side's rows of one kind. This one adds the columns that such a query leaves out. A row has
# a `value` if it is a number, and may have a `text`. It `is_relevant` unless it cannot affect the places compared.
IN_COMMON_SHAPE = """
    select * replace (coalesce(is_relevant, true) as is_relevant) from (
        select
            '' as kind, '' as method, '' as scenario, '' as level, '' as area, '' as assumption, '' as sex, 0 as year,
            '' as unit, 0::double as value, '' as text, true as is_relevant
        where false
        union all by name
        ({rows})
    )
"""

# Where two targets cover a county, that of the narrower place governs it. The wider place's other counties then make up
# the rest of the wider target. So a target is relevant to the counties that it governs, and to those others.
TARGETS = f"""
    with target_counties as (
        select distinct
            scenario, level, area, assumption, sex, county_fips,
            {LEVEL_ORDER} as narrowness,
            if(assumption like '%migration%', 'migration', assumption) as subject
        from marts.assumptions
        inner join marts.place_members() using (level, area)
    ),

    governing as (
        select scenario, level, area, assumption, sex
        from target_counties
        semi join members using (county_fips)
        qualify narrowness = max(narrowness) over (partition by scenario, county_fips, assumption, sex)
    ),

    relevant as (
        from governing
        union
        select scenario, inside.level, inside.area, inside.assumption, inside.sex
        from (from target_counties semi join governing using (scenario, level, area, assumption, sex)) as wider
        inner join target_counties as inside using (scenario, subject, county_fips)
        where inside.narrowness > wider.narrowness
    ),

    -- The mart repeats a base's targets under each scenario that takes them, so the nearest scenario has them all.
    targets as (
        select
            method, new_scenario, level, area, assumption, sex, year, unit, target, stated_as, county_shares,
            launch_value, relevant.scenario is not null as is_relevant
        from marts.assumptions
        inner join (
            from lineage where kind = 'assumptions'
            qualify depth = min(depth) over (partition by method, new_scenario)
        ) using (scenario)
        left join relevant using (scenario, level, area, assumption, sex)
    )

    select
        'target' as kind, method, new_scenario as scenario, level, area, assumption, sex, year, unit,
        target as value, stated_as as text, is_relevant
    from targets
    union all by name
    select distinct
        'starting_value' as kind, method, new_scenario as scenario, level, area, assumption, sex, unit,
        launch_value as value, is_relevant
    from targets
    union all by name
    select
        'target' as kind, method, new_scenario as scenario, level, area, 'county_shares' as assumption,
        min(county_shares) as text, bool_or(is_relevant) as is_relevant
    from targets
    where county_shares != 'trends'
    group by method, new_scenario, level, area
"""

# The marts do not say which states a control covers, nor what its own figures were, so the row only names it.
WIDE_CONTROLS = """
    select
        'control' as kind, method, new_scenario as scenario, 'control_totals' as assumption,
        string_agg(standard_name || if(is_rebased, ', rebased', ''), ' on top of ' order by depth) as text
    from lineage
    where lineage.kind in ('ssp', 'national_series', 'control')
    group by method, new_scenario
"""

# A county's published years run to the first one that is not before the last year compared, since the years between lie
# on a line toward it. Under a wider control, a state's other counties make up the rest, so they are affected too.
# A what-if repeats its base's controlled counties, so those are read from the base.
COUNTY_CONTROLS = """
    with controlled as (
        select method, new_scenario, depth, county_fips, year, population
        from (from marts.county_projections where {is_in_lineage})
        inner join (from lineage where kind != 'what_if') using (method, scenario)
        semi join (from marts.scenario_counties where treatment = 'controlled') using (scenario, county_fips)
        where county_fips in (select county_fips from members)
            or (kind = 'control' and left(county_fips, 2) in (select left(county_fips, 2) from members))
        qualify year > {first_year}
            and lag(year) over (partition by method, new_scenario, depth, county_fips order by year) < {last_year}
    )

    select
        'control' as kind, method, new_scenario as scenario, 'county' as level, county_fips as area,
        'population' as assumption, year, 'people' as unit, arg_min(population, depth) as value
    from controlled
    group by method, new_scenario, county_fips, year
"""

WHAT_IFS = """
    with counties as (
        select method, new_scenario, level, area, year, sum(arriving) as people_arriving, sum(leaving) as people_leaving
        from marts.what_if_people
        inner join lineage using (scenario)
        where level = 'county' and area in (select county_fips from members) and year <= {last_year}
        group by all
    )

    select 'what_if' as kind, method, new_scenario as scenario, level, area, assumption, year, 'people' as unit, value
    from (unpivot counties on people_arriving, people_leaving into name assumption value value)
    where value > 0
"""

# The figures of the period that holds the last year compared.
PROJECTED = """
    with periods as (
        select
            method, new_scenario, level, area,
            total_fertility_rate, life_expectancy, net_migration_a_year as net_migration
        from marts.components
        inner join compared_runs using (method, scenario)
        semi join members using (level, area)
        where {is_in_lineage} and year >= {last_year} and year - years < {last_year} and {last_year} > {first_year}
    )

    select
        'projected' as kind, method, new_scenario as scenario, level, area, assumption, {last_year} as year, value,
        case assumption
            when 'total_fertility_rate' then 'children per woman'
            when 'life_expectancy' then 'years at birth'
            else 'people a year'
        end as unit
    from (
        unpivot periods on total_fertility_rate, life_expectancy, net_migration into name assumption value value
    )
"""

# The query for what each kind of scenario states, with the mart that it needs. A wide control may have counties too.
STATED_BY_KIND = {
    "assumptions": (TARGETS, "marts.assumptions"),
    "county_control": (COUNTY_CONTROLS, "marts.scenario_counties"),
    "control": (COUNTY_CONTROLS, "marts.scenario_counties"),
    "what_if": (WHAT_IFS, "marts.what_if_people"),
}

KEYS = ("kind", "method", "scenario", "level", "area", "assumption", "sex", "year")
# A stated figure that one side lacks is a difference. Any other figure that one side lacks is only unknown.
DIFFERENCES = f"""
    with both_sides as (
        select
            {", ".join(f"coalesce(new_rows.{key}, old_rows.{key}) as {key}" for key in KEYS)},
            coalesce(new_rows.unit, old_rows.unit) as unit,
            old_rows.value as old,
            new_rows.value as new,
            old_rows.text as old_text,
            new_rows.text as new_text
        from old_rows
        full join new_rows on {" and ".join(f"old_rows.{key} is not distinct from new_rows.{key}" for key in KEYS)}
        where coalesce(old_rows.is_relevant, false) or coalesce(new_rows.is_relevant, false)
    )

    select
        kind, method, scenario, old_scenario as against, level, area, area_name, assumption, sex, year, unit,
        old, new, old_text, new_text
    from both_sides
    left join run_pairs using (method, scenario)
    left join place_labels using (level, area)
    where case
        when old is not null and new is not null then abs(new - old) >= {ROUNDING_ERROR}
        when old is not null or new is not null then kind not in ('projected', 'starting_value')
        else old_text is distinct from new_text
    end
    order by
        list_position({KINDS}, kind), method, scenario, {LEVEL_ORDER} nulls first, area,
        assumption != 'total_fertility_rate', assumption, sex, year
"""


def _lineage(side: Side) -> Iterator[Row]:
    """Yields a row for each compared scenario at `depth` 0, for its base at depth 1, and so on."""
    rows = side.source.rows("select method, scenario, kind, base_scenario, is_rebased from marts.scenarios")
    described = {(row["method"], row["scenario"]): row for row in rows}
    for (method, new_scenario), scenario in side.scenarios.items():
        depth, row = 0, described.get((method, scenario))
        while row:
            yield {
                "method": method,
                "new_scenario": new_scenario,
                "depth": depth,
                "scenario": row["scenario"],
                # A scenario with two spellings is called by the shorter on both sides.
                "standard_name": min(row["scenario"], SCENARIO_ALIASES.get(row["scenario"], row["scenario"]), key=len),
                "kind": row["kind"],
                "is_rebased": bool(row["is_rebased"]),
            }
            depth, row = depth + 1, described.get((method, row["base_scenario"]))


def _kinds_to_list(scope: Scope, kinds_of_side: dict[str, set[str]]) -> set[str]:
    """Returns the kinds of scenario whose assumptions can be listed, and warns of the others.

    An earlier release may have a kind of scenario, but not the mart that says what such a scenario assumes. The other
    side's rows alone would then look like differences.
    """
    kinds = set()
    for kind, (_, mart) in STATED_BY_KIND.items():
        lacking = [
            side.name
            for side in (scope.old, scope.new)
            if kind in kinds_of_side[side.name] and mart not in side.source.stored_columns
        ]
        if not lacking:
            kinds.add(kind)
            continue
        which = "This warehouse" if scope.is_one_warehouse else f"The {lacking[0]} warehouse"
        scope.warnings.append(
            f"{which} comes from an earlier release, which had no {mart}. "
            "The list of assumptions leaves out what that table would show."
        )
    return kinds


def _rows_of_scenarios(scope: Scope, side: Side, lineage: list[Row], kinds: set[str]) -> list[pa.Table]:
    """Returns what a side's scenarios assume, for the given kinds of scenario, and what they project."""
    blanks = {
        "is_in_lineage": among("scenario", sorted({row["scenario"] for row in lineage})),
        "first_year": scope.new.launch_year,
        "last_year": scope.years[-1],
    }
    queries = {WIDE_CONTROLS, PROJECTED} | {STATED_BY_KIND[kind][0] for kind in kinds}
    return [
        side.fetch(IN_COMMON_SHAPE.format(rows=query.format(**blanks)), lineage=pa.Table.from_pylist(lineage))
        for query in queries
    ]


def _rows_of_build(side: Side, other: Side) -> pa.Table:
    """Returns a side's settings and the checksums of its input files."""
    rows = []
    for key, value in side.source.info.items():
        is_off_in_both = value == "false" and key not in other.source.info  # a switch that was not recorded was off
        if key.startswith(INPUT_FILE_PREFIX):
            checksum = value.split(" ")[0]
            rows.append({"kind": "input_file", "assumption": key.removeprefix(INPUT_FILE_PREFIX), "text": checksum})
        elif value and key not in KEYS_NOT_COMPARED and not is_off_in_both:
            rows.append({"kind": "setting", "assumption": key, "text": value})
    return side.fetch(IN_COMMON_SHAPE.format(rows="from build_rows"), build_rows=pa.Table.from_pylist(rows))


def differing_assumptions(scope: Scope) -> str:
    """Returns a query for the assumptions that differ and bear on the places. Run it on the new side's connection."""
    lineages = {side.name: list(_lineage(side)) for side in (scope.old, scope.new)}
    kinds_of_side = {name: {row["kind"] for row in lineage} for name, lineage in lineages.items()}
    kinds = _kinds_to_list(scope, kinds_of_side)

    tables = {}
    for side, other in ((scope.old, scope.new), (scope.new, scope.old)):
        of_scenarios = _rows_of_scenarios(scope, side, lineages[side.name], kinds & kinds_of_side[side.name])
        tables[f"{side.name}_rows"] = pa.concat_tables([*of_scenarios, _rows_of_build(side, other)])
    places = {(place.level, place.code): place for place in scope.old.source.places + scope.new.source.places}
    return scope.gather(DIFFERENCES, place_labels=place_labels(list(places.values())), **tables)
