"""The cautions that apply to the published places, method, scenarios and years, in words for the public.

Each kind of finding in marts.cautions is worded in the first of these ways that it can be:

1. By SENTENCES below, once for all of its places, which are then listed.
2. By the sentence that the profile and the report use for one place, for each of its first few places.
3. By the build's own message. So a kind of finding that nobody has worded yet is still shown.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from countycast import wording
from countycast.inputs.values.place_names import seed
from countycast.printing.rounding import about
from countycast.publishing.statement.scope import Scope
from countycast.query import older
from countycast.query.cautions import with_sentences
from countycast.query.filters import among
from countycast.query.source import Row, Source

Names = dict[tuple[str, str], str]  # each place's name, by its level and code

# A list of places names this many. A state's readers look for their own county, so its lists are longer.
MOST_PLACES, MOST_PLACES_OF_A_STATE = 12, 60
MOST_SENTENCES = 4  # of one kind, where each place has its own
SMALL_COUNTY = 5_000  # people, as in the smallest class of seeds/county_sizes.csv

# Notes on how files were read are for whoever runs the build. Warnings on the same subject are shown.
SUBJECT_OF_READING = "Input files"
# These findings say nothing about the published figures: no release has races, zones or what the build skipped.
NOT_ABOUT_THE_RELEASE = (
    "area_skipped", "backtest_skipped", "control_race_unused", "control_superseded", "county_without_zone",
    "file_unused", "later_rates_unused", "method_skipped", "national_outlook", "no_controls", "no_households",
    "race_scheme", "races_estimated", "source_overlap", "unused_years", "zones_superseded",
)  # fmt: skip
# Other sections of the statement say what these findings say.
TOLD_ELSEWHERE = (
    "control_ends_early", "group_quarters", "made_up_data", "measure_level", "no_intervals", "paths_are_not_intervals",
)  # fmt: skip
# The same is true of these while they are only notes.
NOTES_TOLD_ELSEWHERE = (
    "adjusted_scenario", "calibration", "control_on_base", "controls_rebased", "county_controls",
    "growth_share_baseline", "households_counted", "measure_counted", "measure_error", "source_seam",
)  # fmt: skip
# These concern ages, households, measures or components of change, which a method of totals does not publish.
ABOUT_DETAIL = ("age_ranges_failed", "college_ages_not_split", "components_assumed", "households_", "measure_")

_HELD_CONSTANT = "Their number is held constant, so an expansion or a closing would change the outlook."
_NO_COUNT = "No count of group quarters by type was used."
_DO_NOT_USE = "Do not use the figures that far ahead."
SENTENCES = {
    "has_prison": f"Many residents live in prisons or jails. {_HELD_CONSTANT}",
    "has_campus": "Many residents live in college housing. Their number is held constant, and plans for enrollment "
    "are not included, so use the figures for young adults with care.",
    "has_base": "Many residents live in military quarters. Their number is held constant, and plans for staffing are "
    "not included, so use the figures for young adults with care.",
    "large_group_quarters": f"Many residents live in group quarters, such as dormitories or prisons. {_HELD_CONSTANT}",
    "signs_of_campus": "Many residents are in their early twenties, which suggests a college or a military base. "
    f"{_NO_COUNT} Use the figures for young adults with care.",
    "signs_of_prison": f"Men far outnumber women, which suggests a prison or a military base. {_NO_COUNT} "
    "An expansion or a closing would change the outlook.",
    "sex_ratio": "One sex far outnumbers the other. A prison or a military base can cause this.",
    "college_ages_not_split": "Students or other young adults crowd into a few ages, but the population estimates "
    "used here have no single ages. Use the five-year groups from 15 to 24, and not the single ages within them.",
    "students_stay": "With no migration, students and members of the military never leave, and so grow old where they "
    "are. Do not use the figures by age.",
    "too_few_to_leave": "The assumed out-migration nearly empties the county, so fewer people may leave than was "
    "assumed.",
    "loss_becomes_gain": "A county that has steadily lost people to migration is projected to gain them. That comes "
    "from how the state's migration is divided among its counties, and not from any local evidence of a turnaround.",
    "children_leap": "The method gives each county its state's ratio of children to women, which is a poor fit here. "
    "Do not rely on the projected number of children.",
    "growth_share_adjusted": "The method reaches one of its limits, so a county's population may decrease to zero.",
    "impossible_fertility": f"The projection implies an impossible fertility rate. {_DO_NOT_USE}",
    "impossible_life_expectancy": f"The projection implies an impossible life expectancy. {_DO_NOT_USE}",
    "impossible_growth": f"The population grows impossibly fast, more than doubling within five years. {_DO_NOT_USE}",
    "impossibly_old": f"The population becomes impossibly old. {_DO_NOT_USE}",
    "impossibly_young": f"The population becomes impossibly young. {_DO_NOT_USE}",
    "migration_beyond_observed": "The projection implies much more net migration than the recent average.",
    "ensemble_runs_low": "The state has grown fast, and the method has projected too little growth in long booms.",
    "source_seam": "The population history jumps where it passes from one source to the next. That jump is a "
    "break in series, and is not projected as growth.",
    "population_jump": "The recorded population jumps in one year, which may distort the trend.",
    "shared_out_counties": "County borders changed, so the early history is estimated from that of earlier counties.",
    "components_shared": "In some years, the recorded births, deaths and migration are estimates, because they were "
    "reported on other county borders.",
    "components_assumed": "Births or deaths are not scaled to local counts, so they may be off by a fifth.",
    "migration_as_remainder": "No source gives past net migration, so it is estimated as the change in population "
    "that births and deaths do not explain.",
    "flows_shared": "Migration flows were reported on other county borders, so they are pooled with neighbors' flows.",
    "households_doubtful": "A count of households is doubtful, so the projected households may be wrong.",
    "households_missing": "Households are not projected where there is no count of them, nor for any total that "
    "includes such a county.",
    "institutions_unknown": "The labor force's rates are applied to all residents, because the number in prisons and "
    "other institutions is not known.",
    "control_starts_late": "The control totals start after the first projected year. Earlier years are interpolated "
    "between the starting population and the first total.",
    "control_covers_some_states": "The control totals cover only some states. The other states follow past trends.",
    "own_controls_rebased": "The control totals were shifted to start from the population estimates, so the figures "
    "differ from the totals as given.",
}
# For these kinds, a row's `value` is a number of people, which is rounded and shown beside the place in these words.
HELD_CONSTANT_WORDS = {
    "has_prison": "{} in prisons or jails",
    "has_campus": "{} in college housing",
    "has_base": "{} in military quarters",
    "large_group_quarters": "{} in group quarters",
}
VALUE_WORDS = HELD_CONSTANT_WORDS | {"migration_beyond_observed": "up to {} a year"}
# For these kinds, a row's `from_year` is shown beside the place.
STARTING_LATER = ("impossib", "loss_becomes_gain", "too_few_to_leave")


@dataclass(frozen=True)
class Caution:
    text: str
    places: str = ""  # empty if the text names them, or if it concerns them all
    scenarios: str = ""  # empty if it concerns them all
    # Any further places, each with the scenarios that it concerns there, if those are not the same everywhere.
    other_cases: tuple[tuple[str, str], ...] = ()


def _is_shown(row: Row, scope: Scope, subjects: dict[str, str]) -> bool:
    """Tells whether a row that applies to the release is a caution to its readers."""
    kind, is_note = row["check_name"], row["severity"] == "info"
    if kind in NOT_ABOUT_THE_RELEASE or kind in TOLD_ELSEWHERE:
        return False
    if is_note and (kind in NOTES_TOLD_ELSEWHERE or subjects.get(kind) == SUBJECT_OF_READING):
        return False
    if kind.startswith(ABOUT_DETAIL) and not scope.release.has_ages:
        return False
    if scope.release.method == "growth_share" and kind in HELD_CONSTANT_WORDS:  # it holds nobody constant
        return False
    # An early release did not record which method or scenario these kinds concern.
    if kind.startswith("growth_share") and scope.release.method != "growth_share":
        return False
    if kind.startswith("control_") and not row["scenario"] and not scope.release.kinds & {"control", "county_control"}:
        return False
    if kind == "components_assumed":  # it concerns the whole build when there is nothing to caution against
        return bool(row["level"] != "nation")
    if kind == "ensemble_runs_low":  # a scenario with stated assumptions does not follow the state's trend
        return scope.release.kinds != {"assumptions"}
    if kind == "migration_beyond_observed" and row["level"] == "nation":  # its figure is that of all the counties
        return scope.is_whole_build
    return True


def _applies(scope: Scope) -> str:
    """Returns the SQL condition for the rows of marts.cautions that apply to the release."""
    release = scope.release
    codes_by_level = {
        "county": [county.code for county in release.counties],
        "state": scope.state_codes,
        "area": [place.code for place in release.larger_places if place.level == "area"],
    }
    places = " or ".join(f"level = '{level}' and {among('area', codes)}" for level, codes in codes_by_level.items())
    return f"""
        coalesce({scope.by_method}, true) and coalesce({among("scenario", scope.release.scenarios_used)}, true)
        and coalesce(from_year <= {scope.last_year}, true) and (level = 'nation' or {places})
    """


def _scenarios(scope: Scope, rows: list[Row]) -> str:
    """Names the published scenarios that the rows concern, which include those that start from the rows' scenarios."""
    scenarios = {row["scenario"] for row in rows}
    concerned = [
        each for each in scope.release.scenarios if scenarios.intersection([None, *scope.release.with_bases(each)])
    ]
    if len(concerned) == len(scope.release.scenarios):
        return ""
    return wording.in_words([scope.label(scenario) for scenario in concerned])


def _places(scope: Scope, rows: list[Row], names: Names) -> str:
    """Names the rows' places, each with its people or its first year where the kind of finding has those."""
    rows_by_place: dict[tuple[str, str], list[Row]] = {}
    for row in rows:
        if row["level"] != "nation":
            rows_by_place.setdefault((row["level"], row["area"]), []).append(row)

    listed = []
    for place, own in rows_by_place.items():
        kind, people, years = own[0]["check_name"], own[0]["value"], [row["from_year"] for row in own]
        if kind in VALUE_WORDS and people and people > 0:
            listed.append(f"{names[place]} ({VALUE_WORDS[kind].format(about(people, 2))})")
        elif kind.startswith(STARTING_LATER) and all(years):
            listed.append(f"{names[place]} (from {min(years)})")
        else:
            listed.append(names[place])
    return _list_of_places(scope, listed)


def _list_of_places(scope: Scope, names: list[str]) -> str:
    """Lists the first places in alphabetical order, and counts the rest. Semicolons divide names that have commas."""
    most = MOST_PLACES_OF_A_STATE if len(scope.state_codes) == 1 else MOST_PLACES
    rest = [f"and {wording.others(len(names) - most, 'place')}"] if len(names) > most else []
    return "; ".join(sorted(names[:most]) + rest)


def _grouped(rows: list[Row], column: str) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(row[column], []).append(row)
    return groups


def _cases(scope: Scope, rows: list[Row], names: Names) -> list[tuple[str, str]]:
    """Returns a list of places for each set of scenarios that the rows concern. The set of them all comes first."""
    rows_of_scenarios: dict[str, list[Row]] = {}
    for of_one_place in _grouped(rows, "area").values():
        rows_of_scenarios.setdefault(_scenarios(scope, of_one_place), []).extend(of_one_place)
    return [(_places(scope, own, names), scenarios) for scenarios, own in sorted(rows_of_scenarios.items())]


def _of_one_kind(scope: Scope, rows: list[Row], names: Names) -> Iterator[Caution]:
    kind = rows[0]["check_name"]
    if kind in SENTENCES:
        (places, scenarios), *other_cases = _cases(scope, rows, names)
        yield Caution(SENTENCES[kind], places, scenarios, tuple(other_cases))
        return
    # The build's message may name other places than the published ones, so those are listed after it.
    for message, own in _grouped([row for row in rows if not row["sentence"]], "detail").items():
        yield Caution(message, _places(scope, own, names), _scenarios(scope, own))
    worded = list(_grouped([row for row in rows if row["sentence"]], "sentence").items())
    for sentence, own in worded[:MOST_SENTENCES]:
        yield Caution(sentence, scenarios=_scenarios(scope, own))
    if rest := [row for _, own in worded[MOST_SENTENCES:] for row in own]:
        yield Caution(
            "A caution like the last one applies in other cases too.",
            _places(scope, rest, names),
            _scenarios(scope, rest),
        )


def _small_counties(scope: Scope, names: Names) -> Iterator[Caution]:
    small = [county for county in scope.release.counties if scope.launch_people[county.code] < SMALL_COUNTY]
    small.sort(key=lambda county: scope.launch_people[county.code])
    if small:
        yield Caution(
            f"In a county of under {SMALL_COUNTY:,} people, one employer's opening or closing can outweigh the trend."
            + " Trust the total more than any age group or rate." * scope.release.has_ages,
            _list_of_places(scope, [names["county", county.code] for county in small]),
        )


def read(source: Source, scope: Scope) -> list[Caution]:
    """Returns the cautions: those that the build warned of, and then those that it only noted."""
    applies = _applies(scope)
    rows = source.rows(f"""
        from ({older.cautions(source.missing_columns)}) where {applies}
        order by severity = 'info', check_name, level = 'county', abs(value) desc, area, scenario, from_year, detail
    """)

    def key(row: Row) -> tuple[str, ...]:
        return row["check_name"], row["method"], row["scenario"], row["level"], row["area"]

    sentences = {key(row): row["text"] for row in with_sentences(source, applies)}
    subjects = {row["check_name"]: row["subject"] for row in seed("check_kinds")}
    shown = [row | {"sentence": sentences.get(key(row))} for row in rows if _is_shown(row, scope, subjects)]

    has_one_state = len(scope.state_codes) == 1
    names = {(place.level, place.code): place.name if has_one_state else place.label for place in source.places}
    found = [each for own in _grouped(shown, "check_name").values() for each in _of_one_kind(scope, own, names)]
    found += _small_counties(scope, names)
    # A statement about one county need not keep naming it.
    only_county = scope.release.counties[0].name if len(scope.release.counties) == 1 else None
    return [replace(caution, places="") if caution.places == only_county else caution for caution in found]
