const [countYears, vitalYears] = ["count_year", "vital_year"].map((axis) => content.axes[axis].flat());
const ROUGHLY = ",.3~r";

function showHouseholds({ yearAt }, { households, householdsLower: lower, householdsUpper: upper, pastHouseholds }) {
  if (!reveal("households", hasAny(households))) return null;
  const rounded = (count) => count.toLocaleString("en-US", { maximumSignificantDigits: 3 });
  say("households-note", `${people(households[0])} in ${launchYear}, and ${people(households[yearAt])} in ${years[yearAt]}`
    + (lower[yearAt] === null ? "." : ` (80% interval: about ${rounded(lower[yearAt])} to ${rounded(upper[yearAt])}).`));
  return draw("households", [
    ...band(lower, upper),
    { x: years, y: households, name: "projected", mode: "lines", line: { color: COLOURS[0], width: 3 } },
    ...(hasAny(pastHouseholds) ? [{ x: countYears, y: pastHouseholds, name: "counted", mode: "markers", marker: { color: INK, size: 7 } }] : []),
  ], { hovermode: "x unified", showlegend: true, yaxis: { rangemode: "tozero", hoverformat: ",d" }, shapes: yearLine(years[yearAt]) });
}

// A period's yearly average is drawn level across it. A scenario may have years of its own, so periods differ in length.
function showComponents({ yearAt }, { path, births, deaths, past }) {
  if (!reveal("components", hasAny(births))) return null;
  const ends = years.map((_, at) => at).filter((at) => births[at] !== null);
  const periods = ends.map((to, order) => [ends[order - 1] ?? 0, to]);
  const migration = ([from, to]) => (path[to] - path[from]) / (years[to] - years[from]) - births[to] + deaths[to];
  const parts = [["births", ([, to]) => births[to]], ["deaths", ([, to]) => deaths[to]], ["net migration", migration]];
  const spanned = ([from, to]) => Array.from({ length: years[to] - years[from] }, (_, step) => years[from] + step + 1);
  say("components-note", `${past.some(hasAny) ? "Dots are observed years, and lines" : "Lines are"} each projected period's average. `
    + "Births and deaths are estimated from the projected ages, and net migration is the remainder.");
  return draw("components", parts.flatMap(([name, value], at) => [
    {
      name, legendgroup: name, mode: "lines", line: { color: COLOURS[at], width: 2.5, shape: "hvh" }, yhoverformat: ROUGHLY,
      x: periods.flatMap(spanned), y: periods.flatMap((period) => spanned(period).map(() => Math.round(value(period)))),
    },
    {
      name: `observed ${name}`, legendgroup: name, showlegend: false, mode: "markers", marker: { color: COLOURS[at], size: 5 },
      x: vitalYears, y: past[at],
    },
  ]), { hovermode: "x unified", hoverdistance: 2, yaxis: { rangemode: "tozero", hoverformat: ",d" }, shapes: yearLine(years[yearAt]) });
}
