const tests = content.axes.test.map(([method, from, to], at) => ({ method, from, to, at }));

function drawErrors(id, rows, categoryOf, categories, type, figure = "median_ape_pct") {
  if (!reveal(id, hasAny(rows.map((row) => row[figure])))) return null;
  const traces = inMethodOrder(rows.map(({ method }) => method)).map((method) => {
    const own = new Map(rows.filter((row) => row.method === method).map((row) => [categoryOf(row), row[figure]]));
    return {
      type, name: method, x: categories, y: categories.map((category) => own.get(category)), hovertemplate: "%{y:.1f}%",
      marker: { color: COLORS[content.methodOrder.indexOf(method)] },
    };
  });
  return draw(id, traces, {
    hovermode: "x unified", showlegend: true, xaxis: { type: "category" }, yaxis: { ticksuffix: "%", rangemode: "tozero" },
  });
}

const MISSES = [
  ["test", "Test", String],
  ["projected", "Projected", people],
  ["actual", "Actual", people],
  ["error_pct", "Error", signed],
  ["is_inside", "Within the 80% range", (isInside) => (isInside ? "yes" : "no")],
];

async function showMisses(place, method) {
  const [arrays, at] = await arraysOf(place);
  const [projected, actual, inside] = ["tested", "actual", "inside"].map((name) => arrays[name](at));
  const rows = tests.filter((test) => test.method === method && actual[test.at] !== null).map((test) => (
    [`${test.from} to ${test.to}`, projected[test.at], actual[test.at], growth([actual[test.at], projected[test.at]], 1), inside[test.at]]
  ));
  if (!reveal("misses", rows.length)) return;
  say("misses-title", `Backtests of the ${method} method in ${place.label}`);
  fillTable("misses", MISSES, rows);
}

// Races are scored only where they were observed at both ends.
function racesNote(from, to) {
  const lists = content.scoredRaces.filter(([year]) => year === from || year === to).map(([, states]) => states ?? []);
  const states = lists.reduce((both, each) => both.filter((state) => each.includes(state)), lists[0]);
  return states ? `Only the counties of ${inWords(states)} are scored. In other states, the figures by race for these years are estimated.` : "";
}

function showAccuracy({ place, run }) {
  element("accuracy").hidden = !tests.length;
  say("accuracy-note", tests.length
    ? "In a backtest, a method is run from an earlier year with no control totals. The result is then compared with what happened."
    : "This build ran no backtests, so it has not measured its accuracy.");
  if (!tests.length) return null;

  const longestFirst = [...tests].sort((a, b) => (b.to - b.from) - (a.to - a.from) || b.from - a.from);
  const spans = [...new Set(longestFirst.map(({ from, to }) => `${from} to ${to}`))];
  const [from, to] = offer("test", spans, spans[0]).split(" to ").map(Number);
  const inSpan = tests.filter((test) => test.from === from && test.to === to);
  const tested = inMethodOrder(inSpan.map((test) => test.method));
  const method = tested.includes(run.method) ? run.method : tested[0];
  const coverage = content.errors.find((row) => row.method === method && row.launch_year === from && row.year === to).coverage_80_pct;
  say("error-map-title", `Error in each county: ${method}, ${from} to ${to}`);
  say("error-map-note", `${method === run.method ? "" : `The ${run.method} method has no backtest for these years, so this shows the ${method} method. `}A positive error means that the projection was too high.`
    + (coverage === null ? "" : ` Of all counties, ${coverage.toFixed(0)}% ended within their 80% range.`));
  say("errors-by-race-note", racesNote(from, to));
  const ratios = countyRatios(inSpan.find((test) => test.method === method).at);

  const fromLaunch = content.errors.filter((row) => row.launch_year === from);
  const horizon = (row) => String(row.year - from);
  const horizons = [...new Set([...fromLaunch].sort((a, b) => a.year - b.year).map(horizon))];
  const groups = (dimension) => content.groupErrors.filter((row) => row.launch_year === from && row.year === to && row.dimension === dimension);
  return Promise.all([
    showMisses(place, method),
    drawErrors("errors-by-method", fromLaunch, horizon, horizons, "bar"),
    drawErrors("coverage", fromLaunch, horizon, horizons, "bar", "coverage_80_pct"),
    drawErrors("errors-by-age", groups("age"), (row) => row.group_name, AGE_LABELS, "scatter"),
    drawErrors("errors-by-race", races.length > 1 ? groups("race") : [], (row) => row.group_name, races, "bar"),
    drawCounties("error-map", ratios.map((ratio) => (ratio === null ? NaN : ratio / 10 - 100)), place),
  ]);
}
