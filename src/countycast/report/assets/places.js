const counties = content.counties.map(([code, name, state, zone], at) => ({ code, at, zone, state, kind: "county", label: `${name}, ${state}` }));
for (const county of counties) county.members = [county];
const stateCount = content.groups.filter(([code]) => /^\d\d$/.test(code)).length;

const groups = content.groups.map(([code, label, listed], at) => ({
  code, at, label, kind: code === "all" ? "whole" : code.startsWith("area:") ? "area" : "state", members: listed.map((each) => counties[each]),
}));
const whole = groups.find(({ kind }) => kind === "whole");
const places = [whole, ...groups.filter((group) => group !== whole), ...counties];
const [groupDetails, wholeDetails] = await Promise.all([unpackEach(content.groupDetails), unpackEach(content.whole)]);

const stateDetails = new Map();
async function detailsOf(county) {
  const state = county.code.slice(0, 2);
  if (!stateDetails.has(state)) {
    stateDetails.set(state, unpackEach(content.details[state]).then((details) => ({
      ...details,
      first: counties.findIndex(({ code }) => code.startsWith(state)),
      own: new Map(content.ownPyramids[state].map((key, at) => [key, at])),
    })));
  }
  const details = await stateDetails.get(state);
  return { ...details, county, place: county.at - details.first };
}

const totalsOf = (place, run) => (place.kind === "county" ? totals : groupDetails.totals)(place.at, run.at);
const addUp = (series) => series.reduce((sum, each) => sum.map((value, at) => value + each[at]));
const orNaN = (series) => series.map((value) => value ?? NaN);

// The plainest run that gives each of the place's counties the same people as this one, which is itself if it touches
// the place. Past trends come before controls, and those before what-ifs.
const adjusted = new Map(Object.entries(content.adjusted).map(([scenario, listed]) => [scenario, new Set(listed)]));
function plainest(place, run) {
  if (place.members.some(({ at }) => adjusted.get(run.scenario)?.has(at))) return run;
  const rank = ({ scenario }) => (scenario !== TRENDS) + adjusted.has(scenario);
  const agrees = (other) => place.members.every(({ at }) => {
    const [own, others] = [totals(at, run.at), totals(at, other.at)];
    const compared = [...years.keys()].filter((year) => year && years[year] % 5 === 0 && own[year] !== null);
    return compared.length && compared.every((year) => own[year] === others[year]);
  });
  const plainer = runs.filter((other) => other.method === run.method && rank(other) < rank(run));
  return plainer.sort((a, b) => rank(a) - rank(b)).find(agrees) ?? run;
}

// A county's people in one bar of its pyramid, by year. A scenario scales a state's bars alike, except in its own counties.
function barOf(details, run, cell) {
  const inPeople = (stored) => orNaN(stored).map((value) => Math.expm1(value / content.stepsPerLogUnit));
  const own = details.own.get(`${run.at} ${details.county.code}`);
  if (own !== undefined) return inPeople(details.ownPyramids(own, cell));
  const factors = orNaN(details.factors(run.at, cell));
  return inPeople(details.pyramids(details.place, methods.indexOf(run.method), cell)).map((count, at) => count * factors[at] / 1000);
}

// The place's own arrays, and its position in them.
async function arraysOf(place) {
  const details = place.kind === "county" && await detailsOf(place);
  return details ? [details, details.place] : [groupDetails, place.at];
}

// All that is shown of one place under one run, by year. What a method does not publish is null, or NaN in a sum.
async function figuresOf(place, run) {
  const members = place === whole ? [] : await Promise.all(place.members.map(detailsOf));
  const [details, at] = await arraysOf(place);
  const path = totalsOf(place, run);
  const measure = (name, scale) => details[name](at, run.at).map((value, year) => (value === null ? null : scale(value, year)));
  const households = details.households(at, run.at);
  const vital = (count) => (place.kind === "county" ? content.vitalSteps * Math.sinh(count / content.vitalSteps) : count);
  const raceOf = (member, race) => {
    const counts = totals(member.county.at, run.at);
    return orNaN(member.races(member.place, run.at, race)).map((share, year) => share * counts[year]);
  };
  return {
    path,
    history: details.history(at),
    lower: measure("below", (distance, year) => path[year] - distance),
    upper: measure("above", (distance, year) => path[year] + distance),
    households,
    householdsLower: measure("householdsBelow", (share, year) => households[year] * (1 - share / 1000)),
    householdsUpper: measure("householdsAbove", (share, year) => households[year] * (1 + share / 1000)),
    pastHouseholds: details.pastHouseholds(at),
    flows: ["births", "deaths", "migration"].map((name) => measure(name, (stored) => vital(stored - content.offset))),
    past: ["pastBirths", "pastDeaths", "pastMigration"].map((name) => details[name](at).map((stored) => stored && stored - content.offset)),
    rates: [["fertility", "pastFertility", 100], ["life", "pastLife", 10]].map(([name, past, steps]) => (
      [measure(name, (stored) => stored / steps), details[past](at).map((stored) => stored && stored / steps)]
    )),
    ...Object.fromEntries(["medianAge", "young", "old"].map((name) => [name, measure(name, (tenths) => tenths / 10)])),
    bars: Array.from({ length: 36 }, (_, cell) => (
      place === whole ? orNaN(wholeDetails.pyramids(run.at, cell)) : addUp(members.map((member) => barOf(member, run, cell)))
    )),
    races: races.map((_, race) => (
      place === whole ? orNaN(wholeDetails.races(run.at, race)) : addUp(members.map((member) => raceOf(member, race)))
    )),
  };
}
