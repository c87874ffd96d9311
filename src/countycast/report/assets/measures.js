const measureLabels = content.measures?.labels ?? [];
const measureArrays = content.measures && await unpackEach(content.measures.arrays);
element("components").closest("section").before(...measureLabels.map((label, at) => create(
  "section", { className: "told" }, create("h3", {}, label), create("div", { id: `measure-${at}`, className: "chart" }), create("p", { id: `measure-${at}-note`, className: "note" }),
)));

function showMeasures({ place, run, yearAt }) {
  const placeAt = content.measures?.places.indexOf(place.code);
  const rounded = (count) => count.toLocaleString("en-US", { maximumSignificantDigits: 3 });
  return Promise.all(measureLabels.map((_, at) => {
    const read = (name, scale) => measureArrays[name](placeAt, at, run.at).map((stored, year) => (stored === null ? null : scale(stored, year)));
    const values = read("values", (stored) => Math.expm1(stored / content.measures.steps) / 1000);
    if (!reveal(`measure-${at}`, values[yearAt] !== null)) return null;
    const [lower, upper] = [read("below", (share, year) => values[year] * (1 - share / 1000)), read("above", (share, year) => values[year] * (1 + share / 1000))];
    say(`measure-${at}-note`, `About ${rounded(values[0])} in ${launchYear}, and ${rounded(values[yearAt])} in ${years[yearAt]}`
      + (lower[yearAt] === null ? ". " : ` (80% range: ${rounded(lower[yearAt])} to ${rounded(upper[yearAt])}). `)
      + content.measures.texts[measureArrays.notes(placeAt)[at]]);
    return draw(`measure-${at}`, [...band(lower, upper), { x: years, y: values, name: "projected", mode: "lines", line: { color: COLORS[0], width: 3 } }], {
      hovermode: "x unified", showlegend: true, yaxis: { rangemode: "tozero", hoverformat: ROUGHLY }, shapes: yearLine(years[yearAt]),
    });
  }));
}
