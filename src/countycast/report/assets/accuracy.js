const tests = content.axes.test.map(([method, from, to], at) => ({ method, from, to, at }));

function drawErrors(id, rows, categoryOf, categories, type) {
  if (!reveal(id, hasAny(rows.map((row) => row.median_ape_pct)))) return null;
  const traces = inMethodOrder(rows.map(({ method }) => method)).map((method) => {
    const own = new Map(rows.filter((row) => row.method === method).map((row) => [categoryOf(row), row.median_ape_pct]));
    return {
      type, name: method, x: categories, y: categories.map((category) => own.get(category)), hovertemplate: "%{y:.1f}%",
      marker: { color: COLOURS[content.methodOrder.indexOf(method)] },
    };
  });
  return draw(id, traces, {
    hovermode: "x unified", showlegend: true, xaxis: { type: "category" }, yaxis: { ticksuffix: "%", rangemode: "tozero" },
  });
}

function showAccuracy(place) {
  element("accuracy").hidden = !tests.length;
  say("accuracy-note", tests.length
    ? "Each method was run from an earlier year, with no controls, and compared with what happened."
    : "This warehouse has no backtests.");
  if (!tests.length) return null;

  const longestFirst = [...tests].sort((a, b) => (b.to - b.from) - (a.to - a.from) || b.from - a.from);
  const spans = [...new Set(longestFirst.map(({ from, to }) => `${from} to ${to}`))];
  const [from, to] = offer("test", spans, spans[0]).split(" to ").map(Number);
  const inSpan = tests.filter((test) => test.from === from && test.to === to);
  const method = offer("test-method", inMethodOrder(inSpan.map((test) => test.method)));
  const ratios = countyRatios(inSpan.find((test) => test.method === method).at);

  const fromLaunch = content.errors.filter((row) => row.launch_year === from);
  const horizon = (row) => String(row.year - from);
  const horizons = [...new Set([...fromLaunch].sort((a, b) => a.year - b.year).map(horizon))];
  const groups = (dimension) => content.groupErrors.filter((row) => row.launch_year === from && row.year === to && row.dimension === dimension);
  return Promise.all([
    drawErrors("errors-by-method", fromLaunch, horizon, horizons, "bar"),
    drawErrors("errors-by-age", groups("age"), (row) => row.group_name, AGE_LABELS, "scatter"),
    drawErrors("errors-by-race", groups("race"), (row) => row.group_name, races, "bar"),
    drawCounties("error-map", ratios.map((ratio) => (ratio === null ? NaN : ratio / 10 - 100)), place),
  ]);
}
