"""A description file is the YAML file beside a table that says how to read it. This loads one, and proposes one."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import yaml

from countycast.errors import UserError
from countycast.inputs.tables import archives
from countycast.wording import in_words

SUFFIX = ".yml"
MOST_BYTES = 256 * 1024
MOST_PROPOSED = 40  # headers or labels in one proposal
UNITS = {"people": 1.0, "hundreds": 1e2, "thousands": 1e3, "millions": 1e6}
MOST_CHOICES = 8  # that are offered in place of a text that matches nothing
YES_OR_NO = {"yes": True, "y": True, "true": True, "no": False, "n": False, "false": False}

Keys = dict[str, Any]  # a description's content, or a part of one that is proposed


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError
    return " ".join(value.split())


def _texts(value: object) -> list[str]:
    return [_text(each) for each in (value if isinstance(value, list) else [value])]


def _by_header(read: Callable[[object], Any]) -> Callable[[object], dict[str, Any]]:
    def by_header(value: object) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise ValueError
        return {_text(header): read(each) for header, each in value.items()}

    return by_header


def _one_of(choices: Iterable[str]) -> Callable[[object], str]:
    def one_of(value: object) -> str:
        if (text := _text(value).lower()) not in choices:
            raise ValueError
        return text

    return one_of


# How each key is read, and what it looks like.
KEYS: dict[str, tuple[Callable[[object], Any], str]] = {
    "sheet": (_text, "Medium series"),
    "columns": (_by_header(_text), "{Jurisdiction: county_name}"),
    "ignore": (_texts, "[Jobs 2030, Jobs 2040]"),
    "where": (_by_header(_texts), "{Series: [Low, High]}"),
    "omit": (_by_header(_texts), "{County: [Region 1]}"),
    "labels": (_by_header(_by_header(_text)), "{Race: {1: White}}"),
    "set": (_by_header(_text), "{year: 2020, state: WA}"),
    "unit": (_one_of(UNITS), in_words(list(UNITS), "or")),
    "rebase": (_one_of(YES_OR_NO), "yes or no"),
}


class _RepeatedKeyError(yaml.MarkedYAMLError):
    """YAML would silently keep only the last of the two."""


class _Loader(yaml.BaseLoader):
    """Every value is text, so that 01001 and NO survive."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if (name := str(key.value).lower() if isinstance(key, yaml.ScalarNode) else key) in seen:
                raise _RepeatedKeyError(problem=f"{key.value!r} appears twice", problem_mark=key.start_mark)
            seen.add(name)
        return super().construct_mapping(node, deep)


@dataclass(frozen=True)
class Description:
    path: Path = Path()
    keys: Keys = field(default_factory=dict)

    def __getitem__(self, key: str) -> Any:
        return self.keys.get(key, {})

    @property
    def headers(self) -> list[tuple[str, str]]:
        """Each header of the table that it speaks of, under which key."""
        return [(key, header) for key in ("columns", "ignore", "where", "omit", "labels") for header in self[key]]

    @property
    def may_rebase(self) -> bool:
        return YES_OR_NO[self["rebase"] or "yes"]

    @property
    def location(self) -> str:
        """Names the file in a message, and says what it is to a user who has not made one yet."""
        if self.path.is_file():
            return f"the description file {self.path.name}"
        return f"a description file (a text file named {self.path.name}, saved beside the table)"

    def line(self, keys: Keys) -> str:
        """The line that a message asks the user to write, in backticks. It keeps what the file has under that key."""
        merged = merge(self.keys, keys)
        return " and ".join(f"`{_yaml_line(key, merged[key])}`" for key in keys)

    def instruction(self, keys: Keys) -> str:
        """Such as "write `unit: people` in the description file plan.csv.yml"."""
        return f"write {self.line(keys)} in {self.location}"

    def error(self, key: str, cause: str) -> UserError:
        return UserError(f"{self.path}, under {key}: {cause}")

    def no_match(self, key: str, text: str, what: str, choices: Iterable[str]) -> UserError:
        choices = list(dict.fromkeys(filter(None, choices)))
        if close := get_close_matches(text, choices[:2000], 1):
            remedy = f"If you meant {close[0]!r}, write that instead. If not, remove the entry."
        elif choices:
            examples = in_words([repr(choice) for choice in choices[:MOST_CHOICES]], "or")
            remedy = f"Replace it with a valid choice, such as {examples}, or remove the entry."
        else:
            remedy = "Remove the entry."
        return self.error(key, f"{text!r} is not {what}. {remedy}")

    def merged(self, proposal: Keys) -> "Description":
        return replace(self, keys=merge(self.keys, proposal))

    def as_yaml(self) -> str:
        """A line for each key."""
        lines = [_yaml_line(key, self[key]) for key in KEYS if key in self.keys]
        return "\n".join([f"# {self.path.name}", *lines])


def _yaml_line(key: str, value: object) -> str:
    flow = yaml.safe_dump({key: value}, default_flow_style=True, allow_unicode=True, sort_keys=False, width=1e9)
    return flow.strip()[1:-1]


def merge(old: Any, new: Any) -> Any:
    if isinstance(old, dict):
        return old | {key: merge(old.get(key), value) for key, value in new.items()}
    return list(dict.fromkeys(old + new)) if isinstance(old, list) else new


class UnclearTableError(UserError):
    """A refusal that a description file may answer. `recognition` tries that file before the user sees it."""

    def __init__(self, cause: str, description: Description) -> None:
        name = description.path.name
        if description.path.is_file():
            how_to_save = f"If that is right, replace the contents of {name} with the lines below:"
        else:
            how_to_save = f"If that is right, save the lines below as a text file named {name}, beside the table:"
        super().__init__(f"{cause} {how_to_save}\n{description.as_yaml()}")
        self.cause, self.description = cause, description


def path_beside(table: Path) -> Path:
    return table.with_name(table.name + SUFFIX)


def is_description(path: Path) -> bool:
    """One that would go unread is refused."""
    if path.suffix.lower() not in (SUFFIX, ".yaml") and not path.name.lower().endswith(f"{SUFFIX}.txt"):
        return False
    if path.suffix != SUFFIX or not path.with_suffix("").is_file():
        tables = [other.name for other in path.parent.iterdir() if ".yml" not in other.name.lower() and other != path]
        meant = (get_close_matches(path.name, tables, 1, 0) or ["plan.csv"])[0]
        raise UserError(
            f"{path}: this looks like a description file, but its name matches no table in its folder, so it would "
            f"not be read. Rename it to the table's full name plus {SUFFIX}, as in {meant}{SUFFIX}."
        )
    return True


def _unfolded_size(value: object, known: dict[int, int]) -> int:
    """How many texts there are, once every alias stands for all that it names."""
    if not isinstance(value, list | dict):
        return 1
    if id(value) not in known:
        known[id(value)] = sum(
            _unfolded_size(each, known) for each in (value.values() if isinstance(value, dict) else value)
        )
    return known[id(value)]


def _parse(path: Path) -> object:
    if path.stat().st_size > MOST_BYTES:
        raise UserError(
            f"{path}: the description file is larger than the limit of {MOST_BYTES // 1024} KiB. Shorten it."
        )
    try:
        content = yaml.load(archives.decode(path, archives.head(path, MOST_BYTES)), _Loader)
        if _unfolded_size(content, {}) > MOST_BYTES // 2:
            raise UserError(
                f"{path}: the description file is too large, because its aliases (*name) repeat over "
                f"{MOST_BYTES // 2:,} values. Use fewer aliases, or shorten the lists that they repeat."
            )
        return content
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path}, line {mark.line + 1}" if mark else str(path)
        if isinstance(error, _RepeatedKeyError):
            raise UserError(
                f"{place}: {error.problem} in the description file. Combine the two entries, or remove one of them."
            ) from None
        problem = getattr(error, "problem", None) or "the text is garbled"
        raise UserError(
            f"{place}: the description file cannot be read as YAML ({problem}). Indent with spaces and not tabs, "
            "close every bracket, and put quotation marks around any text that contains a comma, colon or bracket."
        ) from None


def load(table: Path) -> Description:
    """The table's description; an empty one if it has none."""
    description = Description(path_beside(table), {})
    content = _parse(description.path) if description.path.is_file() else None
    if not isinstance(content or {}, dict):
        raise UserError(
            f"{description.path}: the description file has no keys. "
            "Start each line with a key, a colon and a space, as in `unit: thousands`."
        )
    for name, value in content.items() if isinstance(content, dict) else ():
        if (key := name.lower()) not in KEYS:
            raise UserError(
                f"{description.path}: {name!r} is not a key that a description file can have. "
                f"Use {in_words(list(KEYS), 'or')}."
            )
        read, example = KEYS[key]
        try:
            description.keys[key] = read(value)
            if not value or (isinstance(value, dict) and key in ("columns", "set") and not all(value.values())):
                raise ValueError
        except ValueError:
            if key in ("unit", "rebase"):
                remedy = f"After `{key}:`, write {example}."
            else:
                remedy = f"Write the line in this form: `{key}: {example}`."
            raise description.error(key, f"the value is empty or is not understood. {remedy}") from None
    return description
