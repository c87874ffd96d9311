"""The SSP database, in the layout of the Integrated Assessment Modeling Consortium."""

import re
from pathlib import Path

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting.totals import compare
from countycast.inputs.tables import descriptions, workbooks
from countycast.inputs.tables.table import Table, listed
from countycast.inputs.values import labels
from countycast.wording import agreeing

AGE_SEX_VARIABLE = re.compile(r"Population\|(Female|Male)\|Age[^|]*", re.IGNORECASE)
POPULATION = re.compile(rf"Population|{AGE_SEX_VARIABLE.pattern}", re.IGNORECASE)
OUR_REGION = re.compile(r"usa?|united states( of america)?", re.IGNORECASE)


def read_iamc(table: Table) -> pd.DataFrame:
    """The population rows by age and sex, a row for each year that has a value. SQL chooses among them."""
    if (is_ours := table.matches("region", OUR_REGION)).any():
        table = table.drop(~is_ours, "they are for other regions")
    totals = table.where(table.matches("variable", re.compile("Population", re.IGNORECASE)))
    if not (is_wanted := table.matches("variable", AGE_SEX_VARIABLE)).any():
        raise table.error(
            "the file has no population by age and sex, which would be in a variable such as "
            "'Population|Female|Age 0-4'. Export the data again, with the population by age and sex."
        )
    table = table.drop(~is_wanted, "they are totals or other variables")
    keys = pd.DataFrame({key: table.convert(key, labels.name) for key in ("model", "scenario", "region", "variable")})
    table.refuse_duplicates(keys)
    if len(models := _best_last(keys.model)) > 1:
        others = agreeing(len(models) - 1, "The other model is", "The other models are")
        table.note(f"Only the model {models[-1]!r} is used. {others} left out: {listed(models[:-1])}.")
    keys["unit_size"] = table.convert("unit", _unit_size)
    years = {column: table.where(table.rows[column] != "") for column in table.rows if re.fullmatch(r"\d{4}", column)}
    if not any(len(filled.rows) for filled in years.values()):
        raise table.error("the file has no figures for any year. Export the data again, with a column for each year.")
    rows = pd.concat(
        keys.loc[filled.rows.index].assign(year=int(year), amount=filled.numbers(year, counts=False))
        for year, filled in years.items()
        if len(filled.rows)
    )
    _compare_totals(totals, rows)
    return rows


def names_only(path: Path) -> pd.DataFrame | None:
    """A row with no figures for each SSP, if this is a large workbook of the nation's. Any other file must be read."""
    # A description may choose another region, or rename the scenarios.
    texts = [] if descriptions.load(path).path.exists() else sorted(workbooks.texts_if_large(path))
    scenarios = [text for text in texts if re.fullmatch(r"(?i)ssp\d\S*", text)]
    if not (scenarios and any(map(OUR_REGION.fullmatch, texts))):
        return None
    model = max((text for text in texts if text.startswith("IIASA-WiC")), default="")
    return pd.DataFrame({"model": model, "scenario": scenarios, "region": "USA"})


def _compare_totals(totals: Table, rows: pd.DataFrame) -> None:
    keys = ["model", "scenario", "region"]
    sums = (rows.amount * rows.unit_size).groupby([rows[key] for key in [*keys, "year"]]).sum().unstack()
    parts = sums.reindex(pd.MultiIndex.from_frame(totals.rows[keys].astype(str))).set_axis(totals.rows.index)
    for year in parts:
        given = totals.where((totals.rows[str(year)] != "") & parts[year].notna())
        people = given.numbers(str(year), counts=False) * given.convert("unit", _unit_size).astype(float)
        # Millions are often given to three decimals.
        is_off = (people - parts[year][people.index]).abs() > 1e-3 * people
        if is_off.any():
            return compare(totals, people[is_off], parts[year][people.index[is_off]], 1, f"Population in {year}")
    return None


def _best_last(models: pd.Series) -> list[str]:
    return sorted(models.unique(), key=lambda model: (model.startswith("IIASA-WiC"), model))


def _first_scenario(rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows[(rows.model == _best_last(rows.model)[-1]) & (rows.region == rows.region.iloc[0])].sort_index(
        kind="stable"
    )
    is_past = rows.scenario.str.lower().str.startswith("historical")
    first = rows[rows.scenario == rows.scenario[~is_past.to_numpy() | is_past.all()].iloc[0]]
    rows = pd.concat([rows[is_past & (rows.year < first.year.min())], first])
    return pd.DataFrame({"year": rows.year, "population": rows.amount * rows.unit_size})


def _unit_size(unit: str) -> float:
    sizes = {"million": 1e6, "thousand": 1e3, "person": 1.0, "people": 1.0}
    if (key := unit.lower().removesuffix("s")) not in sizes:
        raise ValueError("is not a known unit of population. Write million, thousand or people.")
    return sizes[key]


LAYOUTS = (
    Layout(
        "iamc",
        "controls",
        "model scenario region variable unit",
        read_iamc,
        {},
        "iamc",
        wanted_cell=POPULATION,
        people=_first_scenario,
    ),
)
