"""The table of sources: what each input is used for, its title and vintage, and the years that it covers.

A title follows from a file's layout, and a vintage from its name. Made-up files are credited to no publisher.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from countycast import wording
from countycast.inputs.columns.dating import years_in
from countycast.printing.input_files import VITAL_LAYOUTS, InputFile, named_in, of_scenarios, within
from countycast.publishing.statement.method import Method
from countycast.publishing.statement.scope import Scope
from countycast.query.filters import among
from countycast.query.source import Source

MOST_FILES_NAMED = 2
CENSUS, CDC, CBO = "U.S. Census Bureau", "Centers for Disease Control and Prevention", "Congressional Budget Office"
NCHS, SEER = "National Center for Health Statistics", "National Cancer Institute"
# The publisher and the title of the files of each layout. A table that users write themselves has no publisher.
TITLES = {
    "seer": (SEER, "SEER county population estimates by age, sex and race"),
    "census_alldata": (CENSUS, "county population estimates by age, sex, race and Hispanic origin"),
    "census_alldata_extract": (CENSUS, "county population estimates by age, sex and race"),
    "census_agesex": (CENSUS, "county population estimates by age group and sex"),
    "census_syasex": (CENSUS, "county population estimates by single year of age and sex"),
    "wonder": (CDC, "county population estimates from CDC WONDER"),
    "population": ("", "county population estimates by age and sex"),
    "census_p18": (CENSUS, "2020 Census, table P18: group quarters population by sex, age and type"),
    "census_pco1": (CENSUS, "decennial census, table PCO1: group quarters population by sex and age"),
    "group_quarters": ("", "group quarters population by county"),
    "household_counts": ("", "household population by county"),
    "total_counts": ("", "total and household population by county"),
    "county_births": (CENSUS, "county population totals and components of change"),
    "county_components": ("", "births, deaths and migration by county"),
    "fertility": ("", "birth rates by age"),
    "deaths": ("", "deaths by age and sex"),
    "wonder_births": (CDC, "natality, from CDC WONDER"),
    "wonder_deaths": (CDC, "underlying cause of death, from CDC WONDER"),
    "census_birth_rates": (CENSUS, "national population projections: fertility rates"),
    "census_death_rates": (CENSUS, "national population projections: mortality rates"),
    "cbo_birth_rates": (CBO, "demographic outlook: fertility rates"),
    "cbo_death_rates": (CBO, "demographic outlook: mortality rates"),
    "national_people": (CENSUS, "national population projections"),
    "national_births": (CENSUS, "national population projections: births"),
    "national_deaths": (CENSUS, "national population projections: deaths"),
    "national_migration": (CENSUS, "national population projections: net international migration"),
    "irs_flows": ("Internal Revenue Service", "county-to-county migration data"),
    "flows": ("", "migration flows between counties"),
    "acs_b25007": (CENSUS, "American Community Survey, table B25007: tenure by age of householder"),
    "acs_households": (CENSUS, "American Community Survey: households"),
    "census_h13": (CENSUS, "2020 Census, table H13: tenure by age of householder"),
    "census_h17": (CENSUS, "2010 Census, table H17: tenure by age of householder"),
    "census_households_2020": (CENSUS, "2020 Census: occupied housing units"),
    "census_households_2010": (CENSUS, "2010 Census: occupied housing units"),
    "households": ("", "households by county"),
    "measure_rates": ("", "rates for the measures"),
    "measure_counts": ("", "counts for the measures"),
    "iamc": ("", "national population scenarios by age and sex"),
    "controls": ("", "control totals"),
    "assumptions": ("", "assumed fertility, life expectancy and migration"),
    "adjustments": ("", "people who arrive, leave or move"),
    "base_projection": ("", "projected county totals"),
    "gazetteer": (CENSUS, "Gazetteer of counties"),
    "metropolitan_areas": ("Office of Management and Budget", "delineation of metropolitan areas"),
    "areas": ("", "the counties of each area"),
}
SSP_TITLE = ("International Institute for Applied Systems Analysis", "Shared Socioeconomic Pathways (SSPs)")
# Others write SEER's layout too, so a file is credited to SEER only under a name that SEER gives.
SEERS_OWN_NAME = re.compile(r"[a-z]{2}\.\d{4}_\d{4}\.(\d\dages|singleages)(\.adjusted)?\.txt(\.gz)?")
STATE_IN_NAME = re.compile(r"-(\d\d)\.csv")  # as in cc-est2024-syasex-49.csv
# How publishers put a vintage into a file's name, and the words for it.
VINTAGES = {
    r"est(\d{4})(?!\d|int)": "Vintage {}",
    r"^[a-z]{2}\.(\d{4})_(\d{4})\.": "release of {}\u2013{}",
    r"^np(\d{4})": "{} series",
    r"acs[a-z]{2}([15])y(\d{4})": "{1} {0}-year estimates",
    r"release_(\d+\.\d+)": "release {}",
    r"flow(\d\d)(\d\d)\b": "20{}\u201320{}",
}
LAYOUTS_DATED_BY_YEAR = ("iamc", "census_pco1", "gazetteer", "metropolitan_areas")


@dataclass(frozen=True)
class Citation:
    title: str  # with the publisher and the vintage, where those are known
    files: str  # empty for rates that are built into countycast


@dataclass(frozen=True)
class Use:
    """A row of the table."""

    purpose: str
    years: str
    citations: list[Citation]


def vintage(file: InputFile) -> str:
    """Returns the vintage that a publisher's file has in its name, or nothing."""
    for pattern, words in VINTAGES.items():
        if found := re.search(pattern, file.name.lower()):
            return words.format(*found.groups())
    years = years_in(file.name)
    return str(years[0]) if len(years) == 1 and file.layout in LAYOUTS_DATED_BY_YEAR else ""


def title(file: InputFile, is_made_up: bool = False, has_ssps: bool = False) -> str:
    """Returns the file's publisher, title and vintage, as far as its layout and its name tell them."""
    publisher, words = SSP_TITLE if file.layout == "iamc" and has_ssps else TITLES.get(file.layout, ("", "data"))
    if file.layout == "seer" and (is_made_up or not SEERS_OWN_NAME.fullmatch(file.name)):
        publisher, words = "", "county population estimates by age, sex and race, in the layout of SEER"
    if is_made_up:
        return f"Made-up data, standing in for {words}"
    if not publisher:
        return f"{words[0].upper()}{words[1:]}, as supplied for these projections"
    return ", ".join(filter(None, [publisher, words, vintage(file)]))


def _span(first_year: int | None, last_year: int | None) -> str:
    return " to ".join(str(year) for year in dict.fromkeys([first_year, last_year]) if year is not None)


def _files_of_single_ages(source: Source, scope: Scope) -> Iterator[InputFile]:
    """Yields the Census Bureau's files of single ages, except those whose names say that they are of another state."""
    for file in within(source.info, "population", "census_syasex"):
        state = STATE_IN_NAME.search(file.name)
        if not state or state[1] in scope.state_codes:
            yield file


def _files_by_use(source: Source, scope: Scope, method: Method) -> Iterator[tuple[str, str, list[InputFile]]]:
    """Yields each use of input files in this release: its purpose, the years covered, and the files."""
    info, release = source.info, scope.release
    observed = f"year <= {release.launch_year}"

    # States whose files differ only in name, such as the Census Bureau's file for each state, share a row.
    files_by_span: dict[str, list[str | None]] = {}
    for file_names, first_year, last_year in source.tuples(f"""
        select file_names, min(year) as first_year, max(year) as last_year from marts.history_sources
        where {among("state_fips", scope.state_codes)} and {observed}
        group by file_names order by first_year, last_year, file_names
    """) or [(None, int(info["history_first_year"]), release.launch_year)]:
        files_by_span.setdefault(_span(first_year, last_year), []).append(file_names)
    history_files = []
    for span, lists in files_by_span.items():
        files = named_in(info, lists, "population")
        history_files += files
        yield "Population", span, files
    if release.has_ages and method.counties_with_single_ages:
        # The split learns from single ages even where the history prefers another file, such as one with races.
        yield "Single ages", "", [file for file in _files_of_single_ages(source, scope) if file not in history_files]

    if method.has_group_quarters and release.method != "growth_share":
        yield "Group quarters", "", within(info, "group_quarters")
    if scope.release.has_ages or release.method == "cohort_component":
        [years] = source.tuples(
            f"select min(year), max(year) from marts.component_history where {scope.in_counties} and {observed}"
        )
        yield "Births, deaths and migration", _span(*years), within(info, "components", "county_(births|components)")
        rates = VITAL_LAYOUTS if scope.release.has_ages else "birth|death|fertility|national"
        purpose = "Death rates" if scope.release.has_ages else "National rates and totals"
        yield purpose, "", [file for file in within(info, "components", rates) if not file.layout.startswith("county_")]
    if method.household_years:
        yield "Households", wording.in_words(list(map(str, method.household_years))), within(info, "households")
    if method.measures:
        yield "Measures", "", within(info, "measures")
    if release.method == "growth_share":
        yield "First projected years", "", within(info, "base_projection")
        yield "Land areas", "", within(info, "geography", "gazetteer")
    if any(place.level == "area" for place in release.larger_places):
        yield "Areas", "", within(info, "geography", "areas")

    scenario_rows = [scope.release.scenario_rows[scenario] for scenario in scope.release.scenarios_used]
    for purpose, folder, kinds in (
        ("Control totals", "controls", ("ssp", "national_series", "control", "county_control")),
        ("Assumptions", "assumptions", ("assumptions",)),
        ("What-ifs", "adjustments", ("what_if",)),
    ):
        lists = [row["source_files"] for row in scenario_rows if row["kind"] in kinds]
        yield purpose, "", of_scenarios(info, folder, lists)
    if method.has_moves:
        yield "Moves between counties", "", within(info, "components", "flows")


def _built_in(source: Source, scope: Scope, method: Method) -> Iterator[Use]:
    """Yields the national rates that come with countycast, and that this release rests on. seeds/ has them."""

    def use(purpose: str, years: str, words: str) -> Use:
        return Use(purpose, years, [Citation(words, "")])

    if method.has_components:
        yield use("Standard rates by age", "2019", f"{NCHS}, U.S. birth rates and death rates")
        patterns = f"select source from rates.state_death_patterns where {among('state_fips', scope.state_codes)}"
        if "rates.state_death_patterns" not in source.missing_columns and "typical" in source.values(patterns):
            yield use("State patterns of death", "2023", f"{NCHS}, deaths by state, age and sex, from CDC WONDER")
    if method.household_years:
        yield use("Headship rates", "2018", f"{CENSUS}, American Community Survey, tables B25007 and B01001")
    if method.measures and source.info.get("measures"):
        yield use("National rates of measures", "2010 and 2018", f"{CENSUS}, American Community Survey")


def uses(source: Source, scope: Scope, method: Method) -> list[Use]:
    """Returns the rows of the table of sources."""
    is_made_up = source.info["is_made_up"] == "true"
    rows = []
    for purpose, years, files in _files_by_use(source, scope, method):
        names_by_title: dict[str, list[str]] = {}
        for file in files:
            names_by_title.setdefault(title(file, is_made_up, "ssp" in scope.release.kinds), []).append(file.name)
        citations = [
            Citation(words, wording.first_few(names, MOST_FILES_NAMED, "file"))
            for words, names in names_by_title.items()
        ]
        if citations:
            rows.append(Use(purpose, years, citations))
    return [*rows, *_built_in(source, scope, method)]
