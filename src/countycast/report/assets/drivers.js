const [countYears, vitalYears] = ["count_year", "vital_year"].map((axis) => content.axes[axis].flat());
const ROUGHLY = ",.3~r";

function showHouseholds({ yearAt }, { households, householdsLower: lower, householdsUpper: upper, pastHouseholds }) {
  if (!reveal("households", hasAny(households))) return null;
  const rounded = (count) => count.toLocaleString("en-US", { maximumSignificantDigits: 3 });
  say("households-note", `${counted(households[0], "household", "households")} in ${launchYear}, and ${people(households[yearAt])} in ${years[yearAt]}`
    + (lower[yearAt] === null ? "." : ` (80% range: about ${rounded(lower[yearAt])} to ${rounded(upper[yearAt])}).`));
  return draw("households", [
    ...band(lower, upper),
    { x: years, y: households, name: "projected", mode: "lines", line: { color: COLORS[0], width: 3 } },
    ...(hasAny(pastHouseholds) ? [{ x: countYears, y: pastHouseholds, name: "counted", mode: "markers", marker: { color: INK, size: 7 } }] : []),
  ], { hovermode: "x unified", showlegend: true, yaxis: { rangemode: "tozero", hoverformat: ",d" }, shapes: yearLine(years[yearAt]) });
}

// A period's yearly average is drawn level across it. A scenario may have years of its own, so periods differ in length.
function periodsAndDots(name, color, projected, past, yhoverformat) {
  const periods = [...years.keys()].filter((at) => projected[at] !== null).map((to, order, ends) => [ends[order - 1] ?? 0, to]);
  const spanned = ([from, to]) => Array.from({ length: years[to] - years[from] }, (_, step) => years[from] + step + 1);
  return [
    {
      name, legendgroup: name, mode: "lines", line: { color, width: 2.5, shape: "hvh" }, yhoverformat,
      x: periods.flatMap(spanned), y: periods.flatMap((period) => spanned(period).map(() => projected[period[1]])),
    },
    { name: `observed ${name}`, legendgroup: name, showlegend: false, mode: "markers", marker: { color, size: 5 }, x: vitalYears, y: past },
  ];
}
const dotsAndLines = (hasDots) => `${hasDots ? "Dots show observed years. " : ""}Lines show the yearly average in each projected period.`;

function showComponents({ yearAt }, { flows, past }) {
  if (!reveal("components", hasAny(flows[0]))) return null;
  say("components-note", `${dotsAndLines(past.some(hasAny))} Births and deaths are estimated from the projected ages. Net migration is the change that births and deaths do not explain.`);
  return draw("components", ["births", "deaths", "net migration"].flatMap((name, at) => (
    periodsAndDots(name, COLORS[at], flows[at].map((count) => count && Math.round(count)), past[at], ROUGHLY)
  )), { hovermode: "x unified", hoverdistance: 2, yaxis: { rangemode: "tozero", hoverformat: ",d" }, shapes: yearLine(years[yearAt]) });
}

const RATES = [["fertility-rate", "children per woman", 2, "births"], ["life-expectancy", "years at birth", 1, "deaths"]];

function showRates({ yearAt }, { rates }) {
  return Promise.all(RATES.map(([id, unit, digits, events], at) => {
    const [projected, past] = rates[at];
    if (!reveal(id, hasAny(projected))) return null;
    const last = past.findLastIndex((value) => value !== null);
    const told = [[past[last], `in ${vitalYears[last]}`], [projected[yearAt], `in the period ending in ${years[yearAt]}`]].filter(([value]) => value);
    say(`${id}-note`, `${told.map(([value, when]) => `${value.toFixed(digits)} ${when}`).join(", and ")} (${unit}, estimated from ${events} and the population by age).`);
    element(`${id}-note`).append(create("span", { className: "on-screen" }, ` ${dotsAndLines(last >= 0)}`));
    return draw(id, periodsAndDots(unit, COLORS[at], projected, past, `.${digits}f`), { hovermode: "x unified", hoverdistance: 2, showlegend: true, shapes: yearLine(years[yearAt]) });
  }));
}
