"""Finds the county of each row, from a code of five or three digits or from a name."""

import re
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.tables.table import LabelError, Table
from countycast.inputs.values import labels, place_names
from countycast.wording import first_few, in_words, same_problem

EVERYWHERE = "00000"  # the total of a whole file; a state's ends in 000 too
FEWEST_NAMES_THAT_TELL_A_STATE = 5
GIVE_THE_STATE = "Add a state column. If all the counties are in one state, you can name it with --states instead."
MOST_MEANINGS_NAMED = 4
OF_A_STATE = re.compile(
    r"^(the )?(state|commonwealth) of |^totals?\W+(for )?(state of )?|\W+(state(wide)?|totals?|all counties)\b\W*",
    re.IGNORECASE,
)
SAYS_WHOSE = re.compile(r"state|nation|\bu\.?s\.?a?\b|^all\b", re.IGNORECASE)
NATION = re.compile(r"(?i).*(nation|united states|\bu\.?s\.?a?\b).*")


def _total_of(state: str | None) -> str:
    return f"{state}000" if state else EVERYWHERE


def state_named(label: str) -> str | None:
    """The state of `Ohio`, `OHIO (State)` or `State of Ohio, total`."""
    with suppress(ValueError):
        return None if (name := OF_A_STATE.sub("", label)).isdigit() else labels.state(name)
    return None


def is_bare_total(label: str) -> bool:
    """One that does not say what it is the total of."""
    return bool(labels.TOTAL.fullmatch(label)) and not SAYS_WHOSE.search(label) and not state_named(label)


def _in_another_state(state: str) -> ValueError:
    return ValueError(
        f"is not in {place_names.state_in_words(state)}, the state that its row names. Correct the county or the state."
    )


def _either_of(codes: set[str]) -> str:
    """Such as "Baltimore County, Maryland (24005) or Baltimore city, Maryland (24510)"."""
    names = [place_names.place_in_words(code) for code in sorted(codes)]
    return first_few(names, MOST_MEANINGS_NAMED, "place", conjunction="or")


def _by_code(value: str, state: str | None, states: tuple[str, ...]) -> str:
    digits = re.sub(r"\.0+$", "", value)
    if re.fullmatch(r"0+|01000(00)?US", digits):
        return _total_of(state)
    if re.fullmatch(r"04000(00)?US\d\d", digits):
        return _total_of(digits[-2:])
    if re.fullmatch(r"[0-9]{1,3}", digits):
        if not state and len(states) != 1:
            raise ValueError(f"is a short county code, which needs a state. {GIVE_THE_STATE}")
        return (state or states[0]) + digits.zfill(3)
    code = labels.county(value)
    if state and code[:2] != state and code != "99999":
        raise _in_another_state(state)
    return code


def split_off_state(name: str) -> tuple[str, str | None]:
    county, _, state = re.sub(r" \((\w\w)\)$", r", \1", name).rpartition(",")
    if county and not state.strip().isdigit():
        with suppress(ValueError):
            return county, labels.state(state.strip())
    return name, None


def meanings(value: str, state: str | None, states: tuple[str, ...]) -> set[str]:
    """The codes that a name may stand for, in its own `state` or else in any of `states`."""
    name, named_state = split_off_state(value)
    within = [own] if (own := named_state or state) else states
    found = {
        code
        for each in within
        for code in place_names.codes_by_name().get(each, {}).get(place_names.name_key(name), ())
    }
    if (whole := state_named(name)) and (whole in within or (not within and not place_names.is_county_name(name))):
        found.add(_total_of(whole))
    if not found and labels.TOTAL.fullmatch(name):
        only = within[0] if len(within) == 1 and "state" in name.lower() else own
        return {_total_of(None if NATION.fullmatch(name) else only)}
    return found


def _is_name(value: str) -> bool:
    return re.match("(?!0[145]000(00)?US).*[A-Za-z]", value) is not None


def codes_of(value: str, state: str | None, states: tuple[str, ...]) -> set[str]:
    """What a code or a name may stand for; nothing if it is neither."""
    with suppress(ValueError):
        return meanings(value, state, states) if _is_name(value) else {_by_code(value, state, states)}
    return set()


def _states_with(values: list[str]) -> tuple[int, set[str]]:
    """How many of the values are counties' names, and the states that have them all."""
    keys = {place_names.name_key(value) for value in values if not state_named(value)}
    found = [place_names.states_by_name()[key] for key in keys & place_names.states_by_name().keys()]
    return len(found), set.intersection(*found) if found else set()


def _states_in_use(table: Table, values: list[str]) -> tuple[str, ...]:
    """For counties that come without a state: --states, else those of the other rows, else the one with their names."""
    named = {split_off_state(value)[1] for value in values}
    bare = [value for value in values if not codes_of(value, None, ())]
    count, fitting = _states_with(bare)
    if all(map(state_named, bare)):
        named |= {value.zfill(5)[:2] for value in values if re.fullmatch(r"[0-9]{4,5}", value)}
    if table.states:
        states, why = table.states, "--states says so"
    elif named - {None} and all(map(_is_name, bare)):
        states, why = tuple(sorted(filter(None, named))), "the other rows are there"
    elif fitting := fitting & set(map(state_named, values)) or (
        fitting if count >= FEWEST_NAMES_THAT_TELL_A_STATE else set()
    ):
        states, why = tuple(fitting) if len(fitting) == 1 else (), "no other state has counties with all of those names"
    else:
        return ()
    if states and any(value not in map(str, map(int, states)) and not state_named(value) for value in bare):
        names = in_words([place_names.state_in_words(state) for state in states], "or")
        table.note(f"Counties that are given without a state are assumed to be in {names}, because {why}.")
    return states


def _unknown_name(value: str, state: str | None, asked: tuple[str, ...], values: list[str]) -> ValueError:
    if not (state or asked or split_off_state(value)[1]):
        fitting = _states_with(values)[1] if place_names.is_county_name(value) else set()
        postal = [row["postal"] for row in labels.states() if {row["fips"]} == fitting]
        cause = f"is not a county code, and a county's name can only be read with its state. {GIVE_THE_STATE}"
        return LabelError(cause, keys={"set": {"state": postal[0]}}) if postal else ValueError(cause)
    name, own = split_off_state(value)
    known = {
        key: codes
        for each in [own or state, *asked]
        for key, codes in place_names.codes_by_name().get(str(each), {}).items()
    }
    near = [min(known[key]) for key in get_close_matches(place_names.name_key(name), known, 1, 0.85)]
    cause = "is not a county of its state. Correct the name, write the county's FIPS code, or remove the row."
    return LabelError(cause, "".join(near))


def _codes(table: Table, states: pd.Series | None) -> dict[tuple[str | None, str], str | ValueError]:
    """The code of each distinct state and county, or what is wrong with it."""
    pairs = list(pd.DataFrame({"state": states, "county": table.rows.county}).drop_duplicates().itertuples(index=False))
    values = [value for _, value in pairs]
    asked = _states_in_use(table, [value for state, value in pairs if not state])
    # Among codes of five digits, or of three with their zeros, a state's own two stand for the state.
    is_padded = any(re.fullmatch(r"0\d\d", value) for value in values)
    coded_states = {value.zfill(5)[:2] for value in values if re.fullmatch(r"[0-9]{4,5}", value)}
    found: dict[tuple[str | None, str], str | ValueError] = {}
    meant = {}
    for state, value in pairs:
        if _is_name(value):
            meant[state, value] = meanings(value, state, asked)
        elif value.zfill(2) in coded_states or (is_padded and len(value) == 2 and value in (state, *asked)):
            found[state, value] = _total_of(value.zfill(2))
        else:
            try:
                found[state, value] = code = _by_code(value, state, asked)
            except ValueError as error:
                found[state, value] = error
                continue
            if not state and value == code[:2]:
                text = (
                    f"The code {value} is read as {place_names.county_in_words(code)}, but it is also the state's "
                    f"code. If the row is the state's total, write {value}000."
                )
                table.note(text, severity="warning")
    # Beside Baltimore city, a bare Baltimore is the county; beside Utah County, Utah is the state.
    claimed = {code for codes in meant.values() if len(codes) == 1 for code in codes}
    # So it is too where all the other counties are called so.
    others = [
        split_off_state(value)[0] for (_, value), codes in meant.items() if len(codes) == 1 and min(codes)[2:] != "000"
    ]
    are_called_so = bool(others) and all(map(place_names.KIND_OF_COUNTY.search, others))
    for (state, value), codes in meant.items():
        left = codes - claimed or codes
        if (wider := {code for code in left if code.endswith("000")}) and left != wider:
            left = wider if are_called_so else left - wider
            if len(left) == 1 and not are_called_so:
                text = (
                    f"{value!r} is read as {place_names.county_in_words(min(left))}, but it is also the state's name. "
                    f"If the row is the state's total, write 'State of {value}'."
                )
                table.note(text, severity="warning")
        if state and split_off_state(value)[1] not in (None, state):
            found[state, value] = _in_another_state(state)
        elif len(left) == 1:
            found[state, value] = left.pop()
        elif left:
            cause = f"could be {_either_of(left)}. Write the county's full name or its five-digit FIPS code."
            found[state, value] = LabelError(cause)
        else:
            found[state, value] = _unknown_name(value, state, asked, values[:200])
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
    # Other columns only help to word an error, and a wide table is slow to cut by state.
    is_sound = not any(isinstance(code, ValueError) for code in found.values())
    table = replace(table, rows=table.rows[["county"]]) if is_sound else table
    for state in {state for state, _ in found}:

        def look_up(value: str, state: str | None = state) -> str:
            if isinstance(code := found[state, value], ValueError):
                raise code
            return code

        rows = table if states is None else table.where(states == state if state else states.isna())
        parts.append(rows.convert("county", look_up))
    return pd.concat(parts).reindex(table.rows.index) if parts else pd.Series(dtype=object)


def destinations(table: Table, origins: pd.Series) -> pd.Series:
    """The counties under `to`. A name or a short code is in `to_state`, or else in the state that people leave."""
    states = origins.str[:2][table.rows.index]
    if "to_state" in table:
        states = table.convert("to_state", lambda value: _state(value, is_needed=True)).combine_first(states)
    parts = [pd.Series(dtype=object)]
    for state in states.unique():

        def look_up(value: str, state: str = state) -> str:
            is_whole = "to_state" not in table and not _is_name(value) and len(value) > 3
            if value == state or len(found := codes_of(value, None if is_whole else state, ())) == 0:
                raise ValueError(
                    "is not a county that people can move to. Write a five-digit FIPS code, or a name with its state, "
                    "such as Kent County, DE."
                )
            if len(counties := {code for code in found if not code.endswith("000")} or found) > 1:
                raise LabelError(f"could be {_either_of(counties)}. Write the county's five-digit FIPS code.")
            if (code := counties.pop()) != value.zfill(5) and "to_state" not in table and "," not in value:
                table.note(
                    f"The destination {value!r} is read as {place_names.place_in_words(code)}. A destination that is "
                    "given without a state is assumed to be in the state that the people leave."
                )
            return code

        parts.append(table.where(states == state).convert("to", look_up))
    return pd.concat(parts).reindex(table.rows.index)


def in_file_name(name: str, states: tuple[str, ...]) -> str | None:
    """The one county that a file's name gives, by its code or, within --states, by its name."""
    index = place_names.codes_by_name()
    found = {
        code
        for code in re.findall(r"(?<!\d)\d{5}(?!\d)", name)
        if any(code in codes for codes in index.get(code[:2], {}).values())
    }
    words = re.findall(r"[^\W\d_]+", name.split(".")[0])
    for length in range(4, 0, -1):
        phrases = [" ".join(words[start : start + length]) for start in range(len(words) - length + 1)]
        meant = [meanings(phrase, None, states) for phrase in phrases]
        # A bare Utah may well be the state.
        found = found or {code for codes in meant if not any(each.endswith("000") for each in codes) for code in codes}
    return found.pop() if len(found) == 1 else None


def refuse_old_beside_new(table_name: str, rows: pd.DataFrame) -> None:
    """Both codes of one place would count its people twice. `rows` has county_fips, population and perhaps year."""
    changes = [row for row in place_names.seed("known_county_changes") if row["parent_ends"] != "false"]
    suspects = rows[rows.county_fips.isin([row["old_fips"] for row in changes]) & (rows.population > 0)]
    if suspects.empty:
        return
    keys = [key for key in ("year", "county_fips") if key in rows and rows[key].notna().all()]
    present = rows.loc[rows.population > 0, keys].drop_duplicates()
    clashes: dict[str, tuple[str, int]] = {}  # by old code: its successor, and the first year that has both
    for year, codes in present.groupby(present.get("year", pd.Series(0, present.index)).to_numpy()).county_fips:
        given = set(codes)
        for change in changes:
            if (old := change["old_fips"]) in given and year >= int(change["one_place_from"] or 0):
                heir = re.compile(change["new_fips"].replace("_", "."))
                if new := sorted(code for code in given - {old} if heir.fullmatch(code)):
                    clashes.setdefault(old, (new[0], year))
    if clashes:
        largest = max(clashes, key=lambda old: suspects.population[suspects.county_fips == old].sum())
        successor, year = clashes[largest]
        when = f" in {year}" if year else ""
        raise UserError(
            f"{table_name}: the file has both {largest} and its successor {successor}{when}, so people would be "
            f"counted twice. The older code is {place_names.county_in_words(largest)}, and the newer code is "
            f"{place_names.county_in_words(successor)}. Keep the rows of one code. If the rows count different people, "
            f"add them up under the newer code.{same_problem(len(clashes), 'old code')}"
        )
