const AGE_LABELS = Array.from({ length: 18 }, (_, group) => (group < 17 ? `${5 * group}-${5 * group + 4}` : "85+"));

const yearLine = (year) => [{ type: "line", x0: year, x1: year, yref: "paper", y0: 0, y1: 1, line: { color: "#aeb7c2", width: 1, dash: "dot" } }];
const observed = (history) => ({ x: pastYears, y: history, name: "observed", mode: "lines", line: { color: INK, width: 2.5 } });

function band(lower, upper) {
  const edge = { x: years, mode: "lines", line: { width: 0 }, hoverinfo: "skip" };
  return !hasAny(lower) ? [] : [
    { ...edge, y: lower, showlegend: false },
    { ...edge, y: upper, fill: "tonexty", fillcolor: "rgba(82,96,111,0.15)", name: "80% range" },
  ];
}

function showPaths({ place, run, offered, yearAt }, { path, lower, upper, history }) {
  const hasBand = lower[yearAt] !== null;

  say("county-name", place.label);
  document.title = `${place.label}: population projections`;
  say("launch-label", `People in ${launchYear}`);
  say("launch-population", people(path[0]));
  say("year-label", `Projected for ${years[yearAt]}`);
  say("population", people(path[yearAt]));
  say("change", path[0] ? signed(growth(path, yearAt)) : "n/a");
  say("interval", hasBand ? `${people(lower[yearAt])} to ${people(upper[yearAt])}` : "none");
  const tested = content.lastTestedYear[run.method];
  say("band-note", !hasBand ? "This method has no 80% range for this place and year."
    : tested ? `The shaded 80% range is based on the method's past errors. After ${tested}, the range is extended by a formula and is untested.`
      : "The shaded range runs from this method's low path to its high path. In tests, far more than 80% of counties ended within it.");

  const first = runs.findIndex(({ method }) => method === run.method);
  // On a phone, a legend of them all would leave no room for the lines.
  const fits = (other) => element("paths").clientWidth > 420 || [run, baseOf(run)].includes(other) || storyOf(other).is_default;
  const scenarios = offered.filter(fits).map((other) => ({
    x: years, y: totalsOf(place, other), name: plain(nameOf(other.scenario)), mode: "lines",
    line: { color: COLORS[(other.at - first) % COLORS.length], width: other === run ? 3.5 : 1.2 },
  }));
  return draw("paths", [...band(lower, upper), observed(history), ...scenarios], {
    hovermode: "x unified", yaxis: { rangemode: "tozero", hoverformat: ",d" }, shapes: yearLine(years[yearAt]),
  });
}

function showMethods({ place, run, yearAt }, { history }) {
  const runOf = (method, scenario) => runs.find((each) => each.method === method && each.scenario === scenario);
  const shown = inMethodOrder(methods).map((method) => runOf(method, run.scenario) ?? runOf(method, TRENDS)).filter(Boolean);
  say("methods-title", `The methods side by side, ${nameOf(run.scenario)}`);
  say("methods-note", run.scenario === TRENDS ? ""
    : "A dashed line is a method that lacks this scenario, and so shows past trends. The other methods agree wherever the scenario sets the total.");
  return draw("methods", [observed(history), ...shown.map((each) => ({
    x: years, y: totalsOf(place, each), name: each.method, mode: "lines",
    line: { color: COLORS[content.methodOrder.indexOf(each.method)], width: each === run ? 3.5 : 1.5, dash: each.scenario === run.scenario ? "solid" : "dash" },
  }))], { hovermode: "x unified", showlegend: true, yaxis: { hoverformat: ",d" }, shapes: yearLine(years[yearAt]) });
}

// Each part's percent of the whole in one year; null if the method has no such detail.
function percents(parts, yearAt) {
  const total = parts.reduce((sum, part) => sum + part[yearAt], 0);
  return total > 0 ? parts.map((part) => 100 * part[yearAt] / total) : null;
}

function showPyramid({ yearAt }, { bars: cells }) {
  const [then, now] = [percents(cells, 0), percents(cells, yearAt)];
  say("pyramid-title", `Age and sex, ${years[yearAt]} compared with ${launchYear}`);
  if (!reveal("pyramid", now)) return null;
  const side = (bars, sex) => {
    const shares = bars.slice(18 * sex, 18 * sex + 18);
    return { y: AGE_LABELS, x: shares.map((share) => (sex ? share : -share)), customdata: shares, hovertemplate: "%{y}: %{customdata:.1f}%" };
  };
  const outline = { name: String(launchYear), mode: "lines", line: { color: INK, width: 1.5 } };
  const widest = Math.max(...now, ...then ?? []);
  const step = Math.ceil(widest / 4);
  const ticks = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((tick) => tick * step);
  return draw("pyramid", [
    ...["Male", "Female"].map((name, sex) => ({ ...side(now, sex), name, type: "bar", orientation: "h" })),
    ...(then ? [{ ...side(then, 0), ...outline }, { ...side(then, 1), ...outline, showlegend: false }] : []),
  ], {
    barmode: "overlay",
    bargap: 0.12,
    xaxis: { tickvals: ticks, ticktext: ticks.map((tick) => `${Math.abs(tick)}%`), range: [-1.05 * widest, 1.05 * widest] },
    yaxis: { type: "category", showgrid: false },
  });
}

function showRaces(_view, figures) {
  const byYear = years.map((_, yearAt) => percents(figures.races, yearAt));
  if (!reveal("races", races.length > 1 && byYear[0])) return null;
  say("races-note", races.includes("Hispanic") ? "NH means not Hispanic." : "");
  return draw("races", races.map((name, race) => ({
    name, x: years.filter((_, at) => byYear[at]), y: byYear.filter(Boolean).map((shares) => shares[race]),
    stackgroup: "all", mode: "lines", line: { width: 0.5 }, hovertemplate: "%{y:.1f}%",
  })), { hovermode: "x unified", yaxis: { ticksuffix: "%", range: [0, 100] } });
}
