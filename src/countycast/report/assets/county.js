const AGE_LABELS = Array.from({ length: 18 }, (_, group) => (group < 17 ? `${5 * group}-${5 * group + 4}` : "85+"));

function showPaths({ county, run, yearAt }, details) {
  const path = totals(county.at, run.at);
  const [below, above] = [details.below(details.place, run.at), details.above(details.place, run.at)];
  const lower = path.map((count, at) => (below[at] === null ? null : count - below[at]));
  const upper = path.map((count, at) => (above[at] === null ? null : count + above[at]));
  const hasBand = lower[yearAt] !== null;

  say("county-name", county.label);
  say("launch-label", `People in ${launchYear}`);
  say("launch-population", people(path[0]));
  say("year-label", `Projected for ${years[yearAt]}`);
  say("population", people(path[yearAt]));
  say("change", path[0] ? signed(100 * (path[yearAt] / path[0] - 1)) : "n/a");
  say("interval", hasBand ? `${people(lower[yearAt])} to ${people(upper[yearAt])}` : "none");
  const tested = content.lastTestedYear[run.method];
  say("band-note", !hasBand ? "This method has no interval here."
    : tested ? `The band is learned from earlier errors. After ${tested} it is widened by rule, and untested.`
      : "The band is this method's low and high path, which has held far more than 80% of counties.");

  const edge = { x: years, mode: "lines", line: { width: 0 }, hoverinfo: "skip" };
  const band = [
    { ...edge, y: lower, showlegend: false },
    { ...edge, y: upper, fill: "tonexty", fillcolor: "rgba(82,96,111,0.15)", name: "80% band" },
  ];
  const scenarios = runs.filter(({ method }) => method === run.method).map((other, order) => ({
    x: years, y: totals(county.at, other.at), name: plain(other.scenario), mode: "lines",
    line: { color: COLOURS[order % COLOURS.length], width: other === run ? 3.5 : 1.2 },
  }));
  const history = { x: pastYears, y: details.history(details.place), name: "observed", mode: "lines", line: { color: INK, width: 2.5 } };
  return draw("paths", [...(hasBand ? band : []), history, ...scenarios], {
    hovermode: "x unified",
    yaxis: { rangemode: "tozero", hoverformat: ",d" },
    shapes: [{ type: "line", x0: years[yearAt], x1: years[yearAt], yref: "paper", y0: 0, y1: 1, line: { color: "#aeb7c2", width: 1, dash: "dot" } }],
  });
}

// Percent of the county's people in each bar, males first; null if the method has no such detail.
function pyramid(details, run, yearAt) {
  const bars = Array.from({ length: 36 }, (_, cell) => {
    const stored = details.pyramids(details.place, methods.indexOf(run.method), cell)[yearAt];
    return stored === null ? NaN : Math.expm1(stored / content.stepsPerLogUnit) * details.factors(run.at, cell)[yearAt];
  });
  const total = bars.reduce((sum, bar) => sum + bar);
  return total > 0 ? bars.map((bar) => 100 * bar / total) : null;
}

function showPyramid({ run, yearAt }, details) {
  const [then, now] = [pyramid(details, run, 0), pyramid(details, run, yearAt)];
  say("pyramid-title", `Age and sex, ${years[yearAt]} against ${launchYear}`);
  say("pyramid-note", now ? "Percent of the county's people. Where a scenario has controls by race, the bars are approximate."
    : `${run.method} does not publish ages and sexes by county.`);
  element("pyramid").hidden = !now;
  if (!now) return null;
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

function showRaces({ run }, details) {
  const shares = races.map((_, race) => details.races(details.place, run.at, race).map((share) => (share === null ? null : share / 10)));
  const hasRaces = races.length > 1 && shares[0][0] !== null;
  say("races-title", "Mix of races");
  say("races-note", hasRaces ? (races.includes("Hispanic") ? "NH is not Hispanic." : "")
    : races.length > 1 ? `${run.method} does not publish races by county.` : "The history has no races.");
  element("races").hidden = !hasRaces;
  if (!hasRaces) return null;
  const count = shares[0].filter((share) => share !== null).length;
  return draw("races", races.map((name, race) => ({
    name, x: years.slice(0, count), y: shares[race], stackgroup: "all", mode: "lines", line: { width: 0.5 }, hovertemplate: "%{y:.1f}%",
  })), { hovermode: "x unified", yaxis: { ticksuffix: "%", range: [0, 100] } });
}
