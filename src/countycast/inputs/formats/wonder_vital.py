"""Births and deaths from CDC WONDER's natality and mortality exports."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.formats import wonder_query
from countycast.inputs.tables.table import Table
from countycast.inputs.values import ages, labels
from countycast.wording import agreeing, counted

SUPPRESSED = re.compile("Suppressed")  # a count from 1 to 9
NO_FIGURE = re.compile("Not Available|Not Applicable|Missing|")
UNKNOWN = re.compile(r"(origin )?(unknown|not stated|not reported|not available).*", re.IGNORECASE)
# A plain table may have the other columns too, but never a code beside its ages.
COLUMNS = wonder_query.SYNONYMS | {"age_code": tuple(f"{age}code" for age in wonder_query.SYNONYMS["age"])}
KEYS = ["year", "first_year", "state_fips", "race", "sex", "age_start"]


def _counted_rows(table: Table, event: str, at_risk: str) -> Table:
    if at_risk not in table:
        raise table.error(
            f"this CDC WONDER export has {event} but not the population, so rates cannot be calculated. "
            "Export the data again, with rates included."
        )
    if unusable := [each for each in wonder_query.filters(table) if each.key is None]:
        raise table.error(
            f"this CDC WONDER export has only some {event}, because its footer says '{unusable[0]}'. "
            f"Rates must be calculated from all {event}. Export the data again without that limit."
        )
    if "notes" in table:
        table = table.drop(table.rows.notes == "Total", "they are totals")
    table = table.drop(table.matches(event, NO_FIGURE), f"their number of {event} is not available from CDC WONDER")
    for key in [key for key in ("age", "race", "origin") if key in table]:
        table = table.drop(table.matches(key, UNKNOWN), f"their {key} is not stated, so no rate can be calculated")
    return table


def _whole_year(value: str) -> int:
    if "partial" in value or re.search("[A-Z][a-z]{2}[.,]", value):
        raise ValueError("is only part of a year, which would make the rates too low. Export whole years only.")
    return labels.year(re.sub(r" *\(provisional\)", "", value))


def _years(table: Table) -> pd.DataFrame:
    if "year" in table:
        years = table.convert("year", _whole_year)
        return pd.DataFrame({"year": years, "first_year": years})
    try:
        pooled = sorted(map(_whole_year, wonder_query.values_of(table, "year"))) or wonder_query.years(table)
    except ValueError as error:
        raise table.error(f"the year in the export's footer {error}") from None
    if not pooled:
        raise table.error(
            "this CDC WONDER export has no Year column, and no footer that names its years. "
            "Export the data again, grouped by year."
        )
    return pd.DataFrame({"year": pooled[-1], "first_year": pooled[0]}, table.rows.index)


def _states(table: Table) -> pd.Series | str | None:
    if "county" in table:
        return table.convert("county", labels.county).str[:2]
    if "state" in table:
        return table.convert("state", labels.state)
    states = {code[:2] for code in wonder_query.places(table)}
    return states.pop() if len(states) == 1 else None


def _races(table: Table) -> pd.Series:
    """`All` wherever the export does not pin down one of our groups: such rows still count toward all races."""
    found = {}
    for key, parse in (("race", labels.race), ("origin", labels.is_hispanic)):
        if key in table:
            found[key] = table.convert(key, parse)
            continue
        try:
            asked = {parse(value) for value in wonder_query.values_of(table, key)}
        except ValueError:
            asked = set()
        found[key] = pd.Series(asked.pop() if len(asked) == 1 else None, table.rows.index, dtype=object)
    race, is_hispanic = found["race"], found["origin"].astype("boolean")
    race = race.mask(~is_hispanic.fillna(True), race.astype("string") + " NH")
    return race.mask(is_hispanic.fillna(False), "Hispanic").fillna("All").astype(object)


def _counts(table: Table, column: str) -> pd.Series:
    known = table.where(~table.matches(column, SUPPRESSED) & ~table.matches(column, NO_FIGURE))
    return known.numbers(column).reindex(table.rows.index)


def _events(table: Table, keys: pd.DataFrame, event: str, at_risk: str) -> pd.DataFrame:
    """Sums by KEYS. The population is null where WONDER has none, for the history to supply."""
    table.refuse_duplicates(table.rows.filter(list(wonder_query.SYNONYMS)))
    rows = keys.join(_years(table)).assign(
        state_fips=_states(table),
        race=_races(table),
        events=_counts(table, event),
        population=_counts(table, at_risk).mask(table.matches(at_risk, SUPPRESSED), 5),
    )
    if (is_suppressed := rows.events.isna()).any():
        known = rows[["events", "population"]].where(~is_suppressed & rows.population.notna())
        alike = known.groupby([rows.sex, rows.age]).transform("sum")
        expected = (rows.population * alike.events / alike.population).clip(1, 9).fillna(5)
        rows["events"] = rows.events.fillna(expected)
        cell_count = is_suppressed.sum()
        table.note(
            f"{counted(cell_count, 'cell')} {agreeing(cell_count, 'is', 'are')} suppressed, which CDC WONDER does for "
            f"1 to 9 {event}. A suppressed cell is estimated from the rate for its age and sex. Estimates make up "
            f"{expected[is_suppressed].sum():,.0f} of the file's {rows.events.sum():,.0f} {event}.",
            "suppressed_cells",
        )
    groups = rows.groupby(KEYS, dropna=False)
    sums = groups[["events", "population"]].sum()
    is_whole = groups.population.count() == groups.size()
    return sums.assign(population=sums.population.where(is_whole)).reset_index()


def _mothers_age(value: str) -> int:
    start, end = ages.parse_band(value)
    start, end = (10, 14) if (start, end) == (0, 14) else (start, start + 4 if end == ages.OPEN_END else end or start)
    if start // 5 != end // 5 or not 10 <= start < 55:
        raise ValueError(
            "is not within one five-year age group of mothers. Export the data again, grouped by 'Age of Mother 9'."
        )
    return start


def read_births(table: Table) -> pd.DataFrame:
    table = _counted_rows(table, "births", "femalepopulation")
    age = table.convert("age", _mothers_age)
    keys = pd.DataFrame({"sex": "Female", "age": age, "age_start": age // 5 * 5})
    rows = _events(table, keys, "births", "femalepopulation")
    if missing := set(range(20, 40, 5)) - set(rows.age_start[rows.population > 0]):
        raise table.error(
            f"this CDC WONDER export has no birth rate for women aged {min(missing)} to {min(missing) + 4}. "
            "Export the data again for every age, with fertility rates included."
        )
    return rows.drop(columns="sex").rename(columns={"events": "births", "population": "women"})


def read_deaths(table: Table) -> pd.DataFrame:
    table = _counted_rows(table, "deaths", "population")
    if "sex" not in table or "tenyear" in table.headers["age"].lower().replace("-", ""):
        raise table.error(
            "this CDC WONDER export is not divided by sex and five-year age group, which death rates need. "
            "Export the data again, grouped by Sex and Five-Year Age Groups."
        )
    bands = ages.read_bands(table, may_be_sparse=True)
    keys = pd.DataFrame({
        "sex": table.convert("sex", labels.sex),
        "age": bands.age_start,
        "age_start": ages.on_five_year_bounds(table, bands, 5).age_start,
        "width": bands.age_end - bands.age_start + 1,
    })  # fmt: skip
    # WONDER can hide rows, and infants alone must not stand for ages 0-4.
    others = [table.convert(key, str.lower) for key in wonder_query.SYNONYMS if key in table and key != "age"]
    is_partial = keys.width.groupby([*others, keys.age_start], observed=True).transform("sum") < 5
    table = table.drop(is_partial, "CDC WONDER hid the other rows of the same five-year age group", "hidden_rows")
    rows = _events(table, keys[~is_partial], "deaths", "population")
    for sex in ("Male", "Female"):
        if missing := set(range(0, ages.TOP_GROUP + 1, 5)) - set(rows.age_start[rows.sex == sex]):
            raise table.error(
                f"this CDC WONDER export has no {sex.lower()} deaths in the age group that starts at {min(missing)}. "
                "Export the data again for every age and both sexes, and choose to show zero and suppressed values."
            )
    return rows.rename(columns={"events": "deaths"})


LAYOUTS = (
    Layout("wonder_births", "components", "age age_code births", read_births, COLUMNS, "fertility"),
    Layout("wonder_deaths", "components", "age age_code deaths", read_deaths, COLUMNS, "deaths"),
)
