"""Lays out the workbook's sheets of figures, from the temporary tables that `tables` fills.

A row is one scenario, place and year. Ages run across the columns, which writes the names once for all the ages.
"""

from collections.abc import Iterable, Iterator

from countycast import wording
from countycast.inputs.values.ages import TOP_GROUP
from countycast.publishing import assumptions, figures
from countycast.publishing.figures import AGES, GROUP_STARTS, GROUP_WIDTH
from countycast.publishing.ledger import PLACE_COLUMNS, PLACES
from countycast.publishing.release import Release
from countycast.publishing.scenarios import SCENARIO_COLUMN, numbered_scenarios
from countycast.publishing.sheet import Column, Kind, Sheet, without_empty_columns
from countycast.query import selection
from countycast.query.source import Source

# Every sheet but the contents. An earlier release may have left a CSV file for any of them.
NAMES = (
    "Summary", "Totals", "Ages and sexes", "Single ages", "Households", "Measures", "Observed components",
    "Projected components", "Projected rates", "Assumptions",
)  # fmt: skip
YEAR = Column("Year", "year", Kind.YEAR)
KEYS = [SCENARIO_COLUMN, *PLACE_COLUMNS, YEAR]
ORDER = "scenario_number, place_number, year"
EVENTS = [Column("Births", "births"), Column("Deaths", "deaths"), Column("Net migration", "net_migration")]
START_POPULATION = Column("Population a year before", "start_population")
VITAL_RATES = [
    Column("Total fertility rate", "total_fertility_rate", Kind.TWO_DECIMALS),
    Column("Life expectancy", "life_expectancy", Kind.ONE_DECIMAL),
]
MOST_PLACES_NAMED = 5


def _named(release: Release, rows: str) -> str:
    """Joins the names of the scenarios and the published places to rows that have `scenario` and `place_number`."""
    return f"{rows} inner join {numbered_scenarios(release)} using (scenario) inner join {PLACES} using (place_number)"


def _range_columns(release: Release) -> list[Column]:
    if release.has_paths:
        return [Column("Low path", "lower_80"), Column("High path", "upper_80")]
    return [Column("80% range, low", "lower_80"), Column("80% range, high", "upper_80")]


def _summary(release: Release) -> Sheet:
    by_year = ", ".join(f"max(figure) filter (year = {year}) as in_{year}" for year in release.years)
    return Sheet(
        "Summary",
        "Each place's population, with the years across the columns.",
        [SCENARIO_COLUMN, *PLACE_COLUMNS],
        [Column(str(year), f"in_{year}") for year in release.years],
        _named(release, f"(select scenario, place_number, {by_year} from {figures.TOTALS} group by all)"),
        "scenario_number, place_number",
    )


def _totals(release: Release) -> Sheet:
    is_tested = f"""
        case when year > {release.launch_year} and lower_80 is not null
        then if(is_interval_extrapolated, 'No', 'Yes') end
    """
    return Sheet(
        "Totals",
        "Each place's population in each year, with its range, its growth and its median age where those are known.",
        KEYS,
        [
            Column("Population", "figure"),
            *_range_columns(release),
            *([] if release.has_paths else [Column("Within tested years", is_tested, Kind.TEXT)]),
            Column(f"Growth since {release.launch_year} (%)", "growth_since_launch_pct", Kind.ONE_DECIMAL),
            Column("Median age", "median_age", Kind.ONE_DECIMAL),
        ],
        _named(release, figures.TOTALS),
        ORDER,
    )


def _ages_title(first_age: int, last_age: int) -> str:
    """Starts with a word, so that a spreadsheet that opens a CSV file does not take 5-9 for a date."""
    if first_age == TOP_GROUP:
        return f"Ages {TOP_GROUP}+"
    return f"Age {first_age}" if first_age == last_age else f"Ages {first_age}-{last_age}"


def _age_groups(release: Release) -> Sheet:
    groups = [Column(_ages_title(start, start + GROUP_WIDTH - 1), f"from_{start}") for start in GROUP_STARTS]
    return Sheet(
        "Ages and sexes",
        "People in five-year age groups: both sexes together, females and males.",
        [*KEYS, Column("Sex", "sex", Kind.TEXT)],
        [Column("All ages", "figure"), *groups],
        _named(release, figures.AGE_GROUPS),
        f"{ORDER}, sex",
    )


def _single_ages(source: Source, release: Release) -> Sheet:
    about = (
        "People at each year of age, for both sexes together. Single ages are estimated from the five-year groups, "
        "and are less certain than those. Do not read a cohort's change in one year as survival or migration."
    )
    college_counties = source.values(f"""
        select place_name from marts.cautions inner join {PLACES} using (level, area)
        where check_name = 'college_ages_not_split' and is_published order by value desc
    """)
    if college_counties:
        named = wording.first_few(college_counties, MOST_PLACES_NAMED, "county", "counties")
        about += f" Ages 15 to 24 are especially rough in {named}, where many young adults live."
    return Sheet(
        "Single ages",
        about,
        KEYS,
        [Column("All ages", "figure"), *(Column(_ages_title(age, age), f"age_{age}") for age in AGES)],
        _named(release, figures.SINGLE_AGES),
        ORDER,
    )


def _households(release: Release) -> Sheet:
    return Sheet(
        "Households",
        "Households, and their average size. People in group quarters, such as dormitories, are in no household.",
        KEYS,
        [
            Column("Households", "figure"),
            *_range_columns(release),
            Column("People per household", "people_per_household", Kind.TWO_DECIMALS),
        ],
        _named(release, figures.HOUSEHOLDS),
        ORDER,
    )


def _measures(source: Source, release: Release) -> Sheet:
    within = selection.where({"county_fips": [county.code for county in release.counties]})
    labels = f"({selection.measure_grounds(within)})"
    grounds = [f"{label}: {text}" for label, text in source.tuples(f"select label, grounds from {labels} order by 1")]
    return Sheet(
        "Measures",
        "\n".join(["Figures that follow from the population and a table of rates.", *grounds]),
        [SCENARIO_COLUMN, *PLACE_COLUMNS, Column("Measure", "label", Kind.TEXT), YEAR],
        [Column("Number", "figure"), *_range_columns(release)],
        f"{_named(release, figures.MEASURES)} inner join {labels} using (measure)",
        "scenario_number, place_number, label, year",
    )


def _observed_components() -> Sheet:
    return Sheet(
        "Observed components",
        "Births, deaths and net migration in the twelve months up to July 1 of each past year. The residual is the "
        "change that they do not explain, which is large where a census corrected the estimates.",
        [*PLACE_COLUMNS, YEAR],
        [
            START_POPULATION,
            *EVENTS,
            Column("Residual", "residual"),
            Column("Population", "end_population"),
            Column("Net domestic migration", "domestic_migration"),
            Column("Net international migration", "international_migration"),
            *VITAL_RATES,
        ],
        f"{figures.OBSERVED} inner join {PLACES} using (place_number)",
        "place_number, year",
    )


def _projected_components(release: Release) -> Sheet:
    return Sheet(
        "Projected components",
        "Births, deaths and net migration in the twelve months up to July 1 of each projected year. The population a "
        "year before, plus births, less deaths, plus net migration, is the year's population. Net migration is the "
        "remainder, so one year's may differ from the average of its period, and from an assumed figure.",
        KEYS,
        [START_POPULATION, *EVENTS, Column("Population", "figure")],
        _named(release, figures.COMPONENTS),
        ORDER,
    )


def _rates(release: Release) -> Sheet:
    periods = f"""(
        select components.*, place_number
        from marts.components inner join {PLACES} using (level, area)
        where {selection.where({"method": [release.method], "scenario": release.scenarios})} and is_published
            and len(list_intersect(range(year - years + 1, year + 1), {release.years})) > 0
    )"""
    return Sheet(
        "Projected rates",
        "The fertility, life expectancy and migration that the projection implies, as averages over each of its "
        "periods. The total fertility rate is in children per woman, and life expectancy is in years at birth.",
        [SCENARIO_COLUMN, *PLACE_COLUMNS, Column("From", "year - years", Kind.YEAR), Column("To", "year", Kind.YEAR)],
        [
            *VITAL_RATES,
            Column("Female life expectancy", "female_life_expectancy", Kind.ONE_DECIMAL),
            Column("Male life expectancy", "male_life_expectancy", Kind.ONE_DECIMAL),
            Column("Net migration a year", "net_migration_a_year", Kind.ONE_DECIMAL),
            Column("Net migration a year per 1,000 people", "net_migration_rate", Kind.ONE_DECIMAL),
        ],
        _named(release, periods),
        ORDER,
    )


def lay_out(source: Source, release: Release, tables: Iterable[str]) -> Iterator[Sheet]:
    """Yields the sheets of each of these temporary tables in turn, and then the sheet of assumptions."""
    sheets_of_table = {
        figures.TOTALS: [_summary(release), _totals(release)],
        figures.AGE_GROUPS: [_age_groups(release)],
        figures.SINGLE_AGES: [_single_ages(source, release)],
        figures.HOUSEHOLDS: [_households(release)],
        figures.MEASURES: [_measures(source, release)],
        figures.OBSERVED: [_observed_components()],
        figures.COMPONENTS: [_projected_components(release), _rates(release)],
    }
    for table in tables:
        yield from (without_empty_columns(source, sheet) for sheet in sheets_of_table[table])
    yield without_empty_columns(source, assumptions.sheet(source, release))


def left_out(source: Source, release: Release) -> list[str]:
    """Returns a sentence for each kind of figure that the release lacks, with the reason. Fill the tables first."""
    tables = source.values("select table_name from duckdb_tables() where temporary")
    sentences = []
    if not release.has_ages:
        sentences.append(
            "There are no ages, measures or projected components, because this method does not give them by county."
        )
    else:
        if figures.MEASURES not in tables:
            sentences.append("There are no measures, such as the labor force, because none was projected here.")
        if figures.COMPONENTS not in tables:
            is_only_launch = release.years == [release.launch_year]
            reason = "no year is after the launch" if is_only_launch else "the warehouse has none"
            sentences.append(f"There are no projected births, deaths or migration, because {reason}.")
    if figures.HOUSEHOLDS not in tables:
        reason = "the projection had no count of them here" if release.has_ages else "this method gave none"
        sentences.append(f"There are no households, because {reason}.")
    if figures.OBSERVED not in tables:
        sentences.append("There are no observed births, deaths or migration, because none was given for these places.")
    if assumptions.lacks_targets(source, release):
        sentences.append(
            "The assumptions are given only in words, because an earlier version of countycast built the warehouse."
        )

    for table, what in ((figures.HOUSEHOLDS, "households"), (figures.MEASURES, "measures")):
        if table in tables:
            lacking = source.values(f"""
                select place_name from {PLACES} anti join {table} using (place_number)
                where is_published order by place_number
            """)
            if lacking:
                named = wording.first_few(lacking, MOST_PLACES_NAMED, "place")
                sentences.append(f"There are no {what} for {named}, because they were not projected in every county.")
    return sentences
