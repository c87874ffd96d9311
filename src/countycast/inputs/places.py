"""Finds the county of each row, from a code of five or three digits or from a name."""

import re
from contextlib import suppress

import pandas as pd

from countycast.errors import UserError
from countycast.inputs import labels, names
from countycast.inputs.table import Table

EVERYWHERE = "00000"  # the total of a whole file; a state's ends in 000 too
FEWEST_NAMES_THAT_TELL_A_STATE = 5
GIVE_THE_STATE = "Add a state column, or name the one state with --states."


def _total_of(state: str | None) -> str:
    return f"{state}000" if state else EVERYWHERE


def _by_code(value: str, state: str | None, states: tuple[str, ...]) -> str:
    digits = re.sub(r"\.0+$", "", value)
    if re.fullmatch(r"0+|0100000US", digits):
        return _total_of(state)
    if re.fullmatch(r"0400000US\d\d", digits):
        return _total_of(digits[-2:])
    if re.fullmatch(r"[0-9]{1,3}", digits):
        if not state and len(states) != 1:
            raise ValueError(f"is a county code without its state. {GIVE_THE_STATE}")
        return (state or states[0]) + digits.zfill(3)
    code = labels.county(value)
    if state and code[:2] != state and code != "99999":
        raise ValueError(f"is not in state {state}, which its row names. Correct one of them.")
    return code


def _split_off_state(name: str) -> tuple[str, str | None]:
    county, _, state = name.rpartition(",")
    if county and not state.strip().isdigit():
        with suppress(ValueError):
            return county, labels.state(state.strip())
    return name, None


def _meanings(value: str, state: str | None, states: tuple[str, ...]) -> set[str]:
    name, named_state = _split_off_state(value)
    found = set()
    for each in [own] if (own := named_state or state) else states:
        found |= names.codes_by_name().get(each, {}).get(names.name_key(name), set())
        with suppress(ValueError):
            if labels.state(re.sub(r"(?i)^state of | state$|,? totals?$", "", name)) == each:
                found.add(_total_of(each))
    return found or ({_total_of(state)} if labels.TOTAL.fullmatch(name) else set())


def _state_that_has_them_all(table: Table, values: list[str]) -> tuple[str, ...]:
    index = names.codes_by_name()
    keys = {names.name_key(value) for value in values}
    keys = {key for key in keys if any(key in counties for counties in index.values())}
    fitting = tuple(state for state, counties in index.items() if keys <= counties.keys())
    if len(keys) < FEWEST_NAMES_THAT_TELL_A_STATE or len(fitting) != 1:
        return ()
    table.note(f"The counties are taken for those of state {fitting[0]}, the only one that has all of their names.")
    return fitting


def _codes(table: Table, states: pd.Series | None) -> dict[tuple[str | None, str], str | ValueError]:
    """The code of each distinct state and county, or what is wrong with it."""
    pairs = pd.DataFrame({"state": states, "county": table.rows.county}).drop_duplicates()
    is_name = pairs.county.astype(str).str.contains("^(?!0[145]00000US).*[A-Za-z]")
    asked = table.states
    if not asked and states is None and is_name.any():
        asked = _state_that_has_them_all(table, list(pairs.county[is_name]))
    found: dict[tuple[str | None, str], str | ValueError] = {}
    meanings = {}
    for (state, value), by_name in zip(pairs.itertuples(index=False), is_name, strict=True):
        if by_name:
            meanings[state, value] = _meanings(value, state, asked)
            continue
        try:
            found[state, value] = _by_code(value, state, asked)
        except ValueError as error:
            found[state, value] = error
    # Beside Baltimore city, a bare Baltimore is the county; beside Utah County, Utah is the state.
    claimed = {code for codes in meanings.values() if len(codes) == 1 for code in codes}
    for (state, value), codes in meanings.items():
        left = codes - claimed or codes
        left = {code for code in left if not code.endswith("000")} or left
        if len(left) == 1:
            found[state, value] = left.pop()
        elif left:
            found[state, value] = ValueError(
                f"could be {' or '.join(sorted(left)[:4])}. Write its full name, or its code."
            )
        elif state or asked or _split_off_state(value)[1]:
            found[state, value] = ValueError(
                "is not a county of its state. Correct it, write its code, or remove the row."
            )
        else:
            found[state, value] = ValueError(f"is not a county code, and a name needs its state. {GIVE_THE_STATE}")
    return found


def _state(value: str, is_needed: bool) -> str | None:
    try:
        return None if labels.TOTAL.fullmatch(value) or not value.strip("0") else labels.state(value)
    except ValueError:
        if is_needed:
            raise
        return None


def counties(table: Table) -> pd.Series:
    """Five-digit codes. A row that is a state's or the file's total has one that ends in 000."""
    states = None
    if "state" in table:
        has_full_codes = all(re.fullmatch(r"[0-9]{4,5}", code) for code in table.rows.county.unique())
        states = table.convert("state", lambda value: _state(value, is_needed=not has_full_codes))
    found = _codes(table, states)
    parts = []
    for state in {state for state, _ in found}:

        def look_up(value: str, state: str | None = state) -> str:
            if isinstance(code := found[state, value], ValueError):
                raise code
            return code

        rows = table if states is None else table.where(states == state if state else states.isna())
        parts.append(rows.convert("county", look_up))
    return pd.concat(parts).reindex(table.rows.index) if parts else pd.Series(dtype=object)


def in_file_name(name: str, states: tuple[str, ...]) -> str | None:
    """The one county that a file's name gives, by its code or, within --states, by its name."""
    index = names.codes_by_name()
    found = {
        code
        for code in re.findall(r"(?<!\d)\d{5}(?!\d)", name)
        if any(code in codes for codes in index.get(code[:2], {}).values())
    }
    words = re.findall(r"[^\W\d_]+", name.split(".")[0])
    for length in range(4, 0, -1):
        phrases = [" ".join(words[start : start + length]) for start in range(len(words) - length + 1)]
        meanings = [_meanings(phrase, None, states) for phrase in phrases]
        # A bare Utah may well be the state.
        found = found or {
            code for codes in meanings if not any(each.endswith("000") for each in codes) for code in codes
        }
    return found.pop() if len(found) == 1 else None


def refuse_old_beside_new(table_name: str, rows: pd.DataFrame) -> None:
    """Both codes of one place would count its people twice. `rows` has county_fips, population and perhaps year."""
    changes = [row for row in names.seed("known_county_changes") if row["parent_ends"] != "false"]
    suspects = rows[rows.county_fips.isin([row["old_fips"] for row in changes]) & (rows.population > 0)]
    if suspects.empty:
        return
    keys = [key for key in ("year", "county_fips") if key in rows and rows[key].notna().all()]
    present = rows.loc[rows.population > 0, keys].drop_duplicates()
    for year, codes in present.groupby(present.get("year", pd.Series(0, present.index)).to_numpy()).county_fips:
        given = set(codes)
        for change in changes:
            if (old := change["old_fips"]) in given and year >= int(change["one_place_from"] or 0):
                heir = re.compile(change["new_fips"].replace("_", "."))
                if new := sorted(code for code in given - {old} if heir.fullmatch(code)):
                    cause = f"has both {old} and its successor {new[0]}" + (f" in {year}" if year else "")
                    remedy = "Keep one; if they are parts, add them up under the newer code."
                    raise UserError(f"{table_name}: {cause}, which would count people twice. {remedy}")
