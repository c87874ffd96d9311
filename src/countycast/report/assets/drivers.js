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
function showComponents({ yearAt }, { flows, past }) {
  if (!reveal("components", hasAny(flows[0]))) return null;
  const periods = [...years.keys()].filter((at) => flows[0][at] !== null).map((to, order, ends) => [ends[order - 1] ?? 0, to]);
  const spanned = ([from, to]) => Array.from({ length: years[to] - years[from] }, (_, step) => years[from] + step + 1);
  say("components-note", `${past.some(hasAny) ? "Dots are observed years, and lines" : "Lines are"} each projected period's average. `
    + "Births and deaths are estimated from the projected ages, and net migration is the remainder.");
  return draw("components", ["births", "deaths", "net migration"].flatMap((name, at) => [
    {
      name, legendgroup: name, mode: "lines", line: { color: COLOURS[at], width: 2.5, shape: "hvh" }, yhoverformat: ROUGHLY,
      x: periods.flatMap(spanned), y: periods.flatMap((period) => spanned(period).map(() => Math.round(flows[at][period[1]]))),
    },
    {
      name: `observed ${name}`, legendgroup: name, showlegend: false, mode: "markers", marker: { color: COLOURS[at], size: 5 },
      x: vitalYears, y: past[at],
    },
  ]), { hovermode: "x unified", hoverdistance: 2, yaxis: { rangemode: "tozero", hoverformat: ",d" }, shapes: yearLine(years[yearAt]) });
}
