"""Histories from the Census Bureau's county estimates: alldata, intercensal, agesex and syasex."""

import re
from collections.abc import Iterator

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.counting.totals import compare
from countycast.inputs.tables.table import Table
from countycast.inputs.values import county_codes, labels
from countycast.inputs.values.ages import OLDEST, TOP_GROUP
from countycast.inputs.values.place_names import county_in_words
from countycast.wording import same_problem

SEXES = {"Male": "male", "Female": "female"}
INTERCENSAL_TOTAL = 99
CENSUS_KEYS = "state county year"
CENSUS_RACES = " ".join(
    f"{origin}{race}{sex}" for origin in ("nh", "h") for race in ("", "wa", "ba") for sex in ("male", "female")
)
# Guessing at a name would shift every year, so no message suggests one.
OWN_NAME = (
    "Download the file again and keep the Census Bureau's name for it, or write calendar years in the YEAR column."
)


def july_years(table: Table) -> dict[int, int | None]:
    """The year of each YEAR code; None for April counts. Only the file's name gives the vintage."""
    name = table.path.name.lower()
    if "00int" in name:
        return {1: None, **{code: 1998 + code for code in range(2, 12)}, 12: None, 13: 2010}
    if re.search(r"est[-_ ]?(20)?20[-_ ]?int", name):
        return {1: None, **{code: 2008 + code for code in range(2, 12)}, 12: None}
    match = re.search(r"est[-_ ]?(20\d\d)(?![-_ ]?int)", name)
    if not match:
        raise table.error(
            "the YEAR column has codes whose meaning depends on the vintage (the year of the release), and the file's "
            f"name does not give the vintage. {OWN_NAME}"
        )
    vintage = int(match[1])
    base = (vintage - 1) // 10 * 10
    april_codes = 1 if base >= 2020 else 2
    years: list[int | None] = [*[None] * april_codes, *range(base, vintage + 1)]
    if vintage == 2020 and table.matches("year", re.compile("14")).any():
        years.insert(-1, None)  # some files of that vintage put April 2020 before July
    elif vintage == 2010:
        raise table.error(
            "the file is from vintage 2010, whose YEAR codes countycast cannot read. "
            "For 2000 to 2010, use the Census Bureau's intercensal file, co-est00int-alldata."
        )
    return dict(enumerate(years, start=1))


def _july_rows(table: Table) -> tuple[Table, pd.DataFrame]:
    years = table.convert("year", labels.whole_number)
    if (years < 1000).any():
        meaning = july_years(table)
        if (unknown := ~years.isin(meaning)).any():
            raise table.error(
                f"YEAR code {years[unknown.idxmax()]} does not exist in the vintage (the year of the release) that the "
                f"file's name gives. {OWN_NAME}",
                unknown.idxmax(),
            )
        years = years.map(meaning)
        first, last = years.min(), years.max()
        span = f"the year {first:.0f}" if first == last else f"the years {first:.0f} to {last:.0f}"
        table.note(f"Based on the file's name, its YEAR codes are read as {span}.")
    table = table.drop(years.isna(), "they are April counts, and only July estimates are used")
    fips = county_codes.counties(table)
    table = table.drop(fips.str.endswith("000"), "they are for a whole state")
    return table, pd.DataFrame({"year": years, "county_fips": fips}).loc[table.rows.index].astype({"year": int})


def _compare_columns(table: Table, total: str, parts: list[str]) -> None:
    if all(column in table for column in (total, *parts)):
        compare(table, table.numbers(total), sum(map(table.numbers, parts)), len(parts), table.headers[total])


def _without_total_rows(table: Table, keys: pd.DataFrame, is_total: pd.Series) -> Table:
    for column in [f"tot{sex}" for sex in SEXES.values() if f"tot{sex}" in table and is_total.any()]:
        people = table.numbers(column)
        parts = people.mask(is_total, 0).groupby([keys.year, keys.county_fips]).transform("sum")
        compare(table, people[is_total], parts[is_total], 18, f"{table.headers[column]} of all ages")
    return table.drop(is_total, "they are totals over age")


def _age_codes(table: Table, keys: pd.DataFrame, column: str, expected: range) -> pd.Series:
    """Census files have a row for every age, so a county that lacks one was cut or filtered."""
    codes = table.convert(column, labels.whole_number)
    table.refuse_duplicates(keys.assign(age=codes))
    counts = codes.isin(expected).groupby([keys.year, keys.county_fips]).transform("sum")
    if (short := counts < len(expected)).any():
        line = counts.idxmin()
        raise table.error(
            f"some ages are missing, so the file may have been cut short or filtered. The file has only {counts[line]} "
            f"of the {len(expected)} age codes for {county_in_words(keys.county_fips[line])} in {keys.year[line]}. "
            f"Download the file again.{same_problem(keys.county_fips[short].nunique(), 'county', 'counties')}",
            line,
        )
    return codes


def _race_groups(table: Table, sex: str) -> Iterator[tuple[str | None, str | None, pd.Series]]:
    """The finest groups that the file's columns give, for those who have cut some out."""

    def has(*prefixes: str) -> bool:
        return all(f"{prefix}{each}" in table for prefix in prefixes for each in SEXES.values())

    def rest(whole: str, *parts: str) -> pd.Series:
        left = table.numbers(whole + sex) - sum(table.numbers(part + sex) for part in parts)
        if (left < 0).any():
            raise table.error(
                f"the races in this row add up to {-left.min():,.0f} more than their total. Download the file again."
                + same_problem((left < 0).sum(), "row"),
                left.idxmin(),
            )
        return left

    if has("nh", "nhwa", "nhba", "h", "hwa", "hba"):
        _compare_columns(table, f"tot{sex}", [f"nh{sex}", f"h{sex}"])
        for origin in ("nh", "h"):
            white, black = f"{origin}wa", f"{origin}ba"
            for race, people in (("White", rest(white)), ("Black", rest(black)), ("Other", rest(origin, white, black))):
                yield ("Hispanic" if origin == "h" else f"{race} NH"), race, people
    elif has("nhwa", "nhba", "h"):
        yield from (
            (race, None, rest(part)) for race, part in (("White NH", "nhwa"), ("Black NH", "nhba"), ("Hispanic", "h"))
        )
        yield "Other NH", None, rest("tot", "nhwa", "nhba", "h")
    elif has("wa", "ba"):
        yield from ((None, "White", rest("wa")), (None, "Black", rest("ba")), (None, "Other", rest("tot", "wa", "ba")))
    else:
        yield None, None, rest("tot")


def read_alldata(table: Table) -> pd.DataFrame:
    table, keys = _july_rows(table)
    codes = _age_codes(table, keys, "agegrp", range(1, 19))
    # Intercensal files use 99 for the total and 0 for infants; the others use 0 for the total.
    is_intercensal = "00int" in table.path.name.lower() or (codes == INTERCENSAL_TOTAL).any()
    keep = codes != (INTERCENSAL_TOTAL if is_intercensal else 0)
    if (codes[keep] > 18).any():
        raise table.error(
            f"AGEGRP {codes[keep].max()} is not one of the Census Bureau's age groups, which run from 0 to 18. "
            "Correct the code, or download the file again.",
            codes[keep].idxmax(),
        )
    _compare_columns(table, "totpop", ["totmale", "totfemale"])
    table, keys = (
        _without_total_rows(table, keys, ~keep),
        keys[keep].assign(age_start=(codes[keep] - 1).clip(lower=0) * 5),
    )
    return pd.concat(
        keys.assign(sex=sex, race_4=race_4, race_3=race_3, population=people)
        for sex, suffix in SEXES.items()
        for race_4, race_3, people in _race_groups(table, suffix)
    )


def read_agesex(table: Table) -> pd.DataFrame:
    table, keys = _july_rows(table)
    table.refuse_duplicates(keys)
    bands = {start: f"{start}{start + 4}" for start in range(0, TOP_GROUP, 5)} | {TOP_GROUP: "85plus"}
    for suffix in ("male", "fem"):
        _compare_columns(table, f"popest{suffix}", [f"age{band}{suffix}" for band in bands.values()])
    _compare_columns(table, "popestimate", ["popestmale", "popestfem"])
    return pd.concat(
        keys.assign(sex=sex, age_start=start, population=table.numbers(f"age{band}{suffix}"))
        for sex, suffix in (("Male", "male"), ("Female", "fem"))
        for start, band in bands.items()
    )


def read_syasex(table: Table) -> pd.DataFrame:
    table, keys = _july_rows(table)
    age = _age_codes(table, keys, "age", range(TOP_GROUP + 1))
    _compare_columns(table, "totpop", ["totmale", "totfemale"])
    table = _without_total_rows(table, keys, age > OLDEST)
    keys = keys.assign(age_start=(age // 5 * 5).clip(upper=TOP_GROUP), single_age=age.where(age < TOP_GROUP))
    keys = keys.loc[table.rows.index]
    return pd.concat(keys.assign(sex=sex, population=table.numbers(f"tot{suffix}")) for sex, suffix in SEXES.items())


PLACES = {"county": (*plain.SYNONYMS["county"], "county", "ctyname"), "state": plain.SYNONYMS["state"]}
LAYOUTS = tuple(
    Layout(name, "population", f"county year {columns}", read, PLACES, "census_estimates", coded=coded)
    for name, columns, coded, read in (
        ("census_alldata", f"agegrp {CENSUS_RACES}", "agegrp", read_alldata),
        ("census_alldata_extract", "agegrp totmale totfemale", "agegrp", read_alldata),
        ("census_agesex", "age04male age85plusfem", "", read_agesex),
        ("census_syasex", "age totmale totfemale", "age", read_syasex),
    )
)
