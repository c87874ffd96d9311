"""Reads a profile's sentences back, and holds each claim against the marts. A sentence of no known form fails."""

import re
from collections import Counter, defaultdict

import pytest
from pages import assert_shown

from countycast.profile import sentences, tables
from countycast.profile.outlook import read_outlooks
from countycast.profile.subject import choose
from countycast.query.source import opened

N = r"([+\u2212]?[0-9,]*[0-9])"
AGES = {"under 5": 0, "5 to 17": 5, "18 to 64": 18, "65 to 84": 65, "85 and over": 85}
FORMS = {}


def form(pattern):
    return lambda check: FORMS.setdefault(re.compile(pattern.replace("#", N)), check)


def number(text):
    return int(text.replace(",", "").replace("\u2212", "-"))


def near(text, figure):
    assert_shown([text], figure)


def percent(start, end):
    return 100 * (end / start - 1)


class Facts:
    """One county's figures, by other queries than the profile's own."""

    def __init__(self, tables, subject):
        self.tables, self.fips, self.subject = tables, subject.place.code, subject
        self.start, self.end = (self.totals(subject.scenario, year) for year in (subject.launch_year, subject.year))
        self.before, self.after = self.start["population"], self.end["population"]

    def of(self, table, scenario=None):
        return self.tables[table][scenario or self.subject.scenario, self.fips]

    def totals(self, scenario, year):
        return next(row for row in self.of("totals", scenario) if row["year"] == year)

    def changes(self):
        people = {(row["year"], row["first_age"]): row["population"] for row in self.of("bands")}
        ends = {age: (people[self.subject.launch_year, age], people[self.subject.year, age]) for age in AGES.values()}
        return {age: percent(*pair) for age, pair in ends.items() if pair[0] >= 10}

    def a_year(self, name, until, scenario=None):
        last = int(until or self.subject.year)
        assert last <= self.subject.year
        own = self.of("flows", scenario)
        assert last in [row["year"] for row in own]
        return sum(row[name] for row in own if row["year"] <= last) / (last - self.subject.launch_year)


@form(r".+ had # (?:people|person) in (\d+)")
def _had(facts, people, year):
    assert (number(people), int(year)) == (round(facts.before), facts.subject.launch_year)


@form(r".+, the population (grows|decreases) to about # by (\d+), a (gain|loss) of #(%| people| person)")
def _changes(facts, verb, people, year, word, size, unit):
    assert (verb, word) == (("grows", "gain") if facts.after > facts.before else ("decreases", "loss"))
    assert (number(people) - facts.before) * (facts.after - facts.before) > 0 or abs(facts.after - facts.before) < 1
    assert int(year) == facts.subject.year
    near(people, facts.after)
    near(size, abs(percent(facts.before, facts.after) if unit == "%" else facts.after - facts.before))


@form(r".+, the population stays about the same, at around # in \d+")
def _stays(facts, people):
    assert facts.after == pytest.approx(facts.before, rel=0.02, abs=0.5)
    near(people, facts.after)


@form(r".+, almost no one would live there in \d+")
def _empties(facts):
    assert facts.after < 0.5


@form(r"That is (?:about # (more|fewer) than|the same as) (?:without the what-if|under .+)")
def _differs(facts, people, way):
    difference = facts.after - facts.totals(facts.subject.base, facts.subject.year)["population"]
    near(people or "0", difference * (-1 if way == "fewer" else 1))


@form(r"In the what-if, (.+)")
def _events(facts, told):
    assert max(map(int, re.findall(r"(?:in|to) (\d{4})", told))) <= facts.subject.year
    for verb, column in (("leave", "leaving"), ("arrive", "arriving")):
        people = sum(map(number, re.findall(rf"{N} (?:people|person) {verb}", told)))
        assert people == pytest.approx(sum(row[column] for row in facts.of("events")), abs=1)


@form(r"The likely range is # to #(, so the population could either grow or shrink)?")
def _range(facts, lower, upper, either):
    width = facts.end["upper_80"] - facts.end["lower_80"]
    for text, bound in ((lower, facts.end["lower_80"]), (upper, facts.end["upper_80"])):
        assert number(text) == pytest.approx(bound, abs=max(width / 5, 1))
    assert bool(either) == (facts.end["lower_80"] < facts.before < facts.end["upper_80"])


@form(r"Along the way, the population peaks at about # around (\d+)")
def _peaks(facts, people, year):
    peak = max(facts.of("path"), key=lambda row: row["population"])
    assert peak["year"] == int(year) < facts.subject.year
    assert peak["population"] > max(facts.before, facts.after)
    near(people, peak["population"])


@form(r"If the state's net migration stayed at its recent average, there would be about # (?:people|person)")
def _steady(facts, people):
    near(people, facts.totals("steady_migration", facts.subject.year)["population"])


@form(r"In that case, (.+) here would average about # a year(?: through (\d+))?, instead of #")
def _steady_cause(facts, what, steadily, until, own):
    for text, scenario in ((own, "uncontrolled"), (steadily, "steady_migration")):
        near(text, facts.a_year(what.replace(" ", "_"), until, scenario))


@form(r"The number of households (increases|decreases) from about # to about #(, as households get smaller)?")
def _households(facts, verb, start, end, smaller):
    near(start, facts.start["households"])
    near(end, facts.end["households"])
    assert (verb == "increases") == (facts.end["households"] > facts.start["households"])
    assert (number(end) - number(start)) * (1 if verb == "increases" else -1) > 0
    assert not smaller or facts.end["people_per_household"] < facts.start["people_per_household"]


@form(r"The number of households stays near #")
def _households_stay(facts, end):
    assert facts.end["households"] == pytest.approx(facts.start["households"], rel=0.02, abs=1)
    near(end, facts.end["households"])


@form(r"The fastest (increase|decrease) is among (.+), (up|down) #%")
def _ages(facts, change, group, way, size):
    changes = facts.changes()
    age = next(age for words, age in AGES.items() if words in group)
    assert (changes[age], way) == (
        (max(changes.values()), "up") if change == "increase" else (min(changes.values()), "down")
    )
    near(size, changes[age] * (1 if way == "up" else -1))


@form(r"The number of school-age children (?:(increases|decreases) #%|changes little)")
def _school(facts, verb, size):
    change = facts.changes()[5]
    assert (abs(change) >= 2) == bool(verb)
    if verb:
        near(size, change * (1 if verb == "increases" else -1))


@form(r"No age group changes much")
def _no_ages(facts):
    assert max(map(abs, facts.changes().values())) < 5


@form(r"With so few people, .+")
def _few(facts):
    assert facts.before < 200


@form(r"(?:(.+) drives? the (growth|decline): in|In) an average year(?: through (\d+))?, (.+)")
def _causes(facts, cause, change, until, told):
    natural, moves = facts.a_year("births", until) - facts.a_year("deaths", until), facts.a_year("net_migration", until)
    more = re.search(rf"(births|deaths) outnumber \w+ by about {N}", told)
    near(more[2] if more else "0", natural * (-1 if more and more[1] == "deaths" else 1))
    movers = re.search(rf"about {N} more \w+ moves? (in|out)", told)
    near(movers[1] if movers else "0", moves * (-1 if movers and movers[2] == "out" else 1))
    if cause:
        sign = 1 if change == "growth" else -1
        assert sign * (facts.after - facts.before) > 0
        named = [natural] * (cause != "Migration") + [moves] * ("migration" in cause.lower())
        assert min(sign * each for each in named) > 0
        assert max(map(abs, named)) == max(abs(natural), abs(moves))


def _by_county(source, query):
    found = defaultdict(list)
    for row in source.rows(query):
        found[row["scenario"], row["area"]].append(row)
    return found


def _tables(source, subject, scenarios):
    """The marts' rows, by scenario and county."""
    among = f"scenario in {(*scenarios, 'uncontrolled', 'SSP2', 'steady_migration')}"
    runs, years = f"method = '{subject.method}' and {among}", (subject.launch_year, subject.year)

    def at_both_ends(macro):
        return " union all ".join(f"from marts.{macro.format(y)} where level = 'county' and {runs}" for y in years)

    def so_far(mart):
        return f"select county_fips as area, * from marts.{mart} where year <= {subject.year} and {runs}"

    queries = {
        "totals": at_both_ends("totals_in({})"),
        "bands": at_both_ends("age_bands({}, [0, 5, 18, 65, 85], [4, 17, 64, 84, 85])"),
        "path": so_far("county_projections"),
        "flows": so_far("county_components"),
        "events": f"from marts.what_if_people where year <= {subject.year}",
    }
    return {name: _by_county(source, query) for name, query in queries.items()}


def _check_table(outlook):
    """No row's rounded figures move against its percent."""
    for label, start, end, *others in tables.ages(outlook).rows:
        change = next((cell for cell in others if cell.endswith("%")), "0%")
        assert (number(end) - number(start)) * number(change[:-1]) >= 0, (outlook.subject.place.label, label)


def check_every_county(warehouse, scratch, year, scenarios):
    """Gives how often each form of sentence was met."""
    met = Counter()
    with opened(warehouse.path, scratch, "4GB") as source:
        county = next(place.code for place in source.places if place.level == "county")
        subjects = [choose(source, county, year, None, scenario) for scenario in scenarios]
        figures = _tables(source, subjects[0], scenarios)
        outlooks = read_outlooks(source, subjects, everywhere=True)
    for outlook in outlooks:
        facts = Facts(figures, outlook.subject)
        _check_table(outlook)
        for sentence in re.split(r"(?<!\bSt)(?<!\bSte)\.(?: |$)", " ".join(sentences.opening(outlook)))[:-1]:
            [(check, parts)] = [(f, m.groups()) for form, f in FORMS.items() if (m := form.fullmatch(sentence))]
            try:
                check(facts, *parts)
            except AssertionError as error:
                raise AssertionError(f"{facts.fips}, {outlook.subject.scenario}, {year}: {sentence}") from error
            met[check.__name__[1:]] += 1
    return met
