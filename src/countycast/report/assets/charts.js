const COLORS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#7a7a7a", "#6a3d9a", "#8c6d1f", "#b2182b"];
const INK = "#1d2733";
const DIVERGING = [[0, "#a6500b"], [0.25, "#eeb266"], [0.5, "#f3f1ec"], [0.75, "#7fb3d9"], [1, "#14508c"]];
const RANKED_BARS = 8;

// Plotly downloads a base map unless it already has one. Ours are empty: only counties are drawn.
for (const name of ["world_110m", "usa_110m"]) window.PlotlyGeoAssets.topojson[name] = { type: "Topology", objects: {}, arcs: [] };

// Plotly reads tags in its labels, so a user's text is escaped first.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

// Shows or hides the section that holds a chart or a table, and answers which.
function reveal(id, isShown) {
  element(id).closest("section").hidden = !isShown;
  return isShown;
}

async function draw(id, traces, { xaxis, yaxis, ...layout } = {}) {
  const axis = { automargin: true, fixedrange: true, ticklabelstandoff: 4, gridcolor: "#e9ecf0", zerolinecolor: "#aeb7c2" };
  const chart = await Plotly.react(id, traces, {
    margin: { t: 8, r: 10, b: 24, l: 10 },
    font: { family: "system-ui, sans-serif", size: 12, color: INK },
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
    colorway: COLORS,
    xaxis: { ...axis, ...xaxis },
    yaxis: { ...axis, ...yaxis },
    ...layout,
  }, { responsive: true, displayModeBar: false, scrollZoom: false });
  // A section widens or narrows as its neighbor goes or comes.
  if (chart.querySelector(".main-svg").clientWidth !== chart.clientWidth) await Plotly.relayout(chart, { autosize: true });
}

// With a view box, the print style can scale a chart that Plotly has no time to draw again.
addEventListener("beforeprint", () => {
  for (const svg of document.querySelectorAll(".main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
  }
});
addEventListener("afterprint", () => {
  for (const svg of document.querySelectorAll(".main-svg")) svg.removeAttribute("viewBox");
});

async function drawClickable(id, traces, layout) {
  await draw(id, traces, layout);
  element(id).removeAllListeners("plotly_click");
  element(id).on("plotly_click", ({ points }) => choose(counties[points[0].customdata]));
}

// A state or an area shows its own counties, and a county its state's.
const around = (place) => (place.kind === "county" ? groups.find(({ code }) => code === place.code.slice(0, 2)) : place);
const mapped = new Set(shapes?.features.map(({ id }) => id));
const hasMap = (place) => 2 * around(place).members.filter(({ code }) => mapped.has(code)).length > around(place).members.length;

// A percentage for each county: a map, or the two ends of the ranking where there are no shapes.
function drawCounties(id, percents, chosen, widest = Infinity) {
  const { members } = around(chosen);
  const known = members.filter(({ at }) => Number.isFinite(percents[at])).sort((a, b) => percents[a.at] - percents[b.at]);
  const sizes = known.map(({ at }) => Math.abs(percents[at])).sort((a, b) => a - b);
  const reach = Math.min(widest, Math.max(5, Math.ceil(sizes[Math.floor(sizes.length * 0.92)] / 5) * 5 || 0));
  const shown = hasMap(chosen) ? known : known.filter(({ at }, rank) => percents[at] && Math.min(rank, known.length - 1 - rank) < RANKED_BARS);
  if (!reveal(id, shown.length)) return null;
  const values = shown.map(({ at }) => percents[at]);
  const shared = {
    customdata: shown.map(({ at }) => at),
    hovertext: shown.map(({ at, label }) => `${plain(label)}: ${signed(percents[at])}`),
    hoverinfo: "text",
  };
  if (!hasMap(chosen)) {
    const marker = { color: values.map((value) => DIVERGING.at(value < 0 ? 0 : -1)[1]) };
    const names = shown.map(({ at }) => plain(content.counties[at][1].replace(/ Planning Region$/, "").slice(0, 32)));
    return drawClickable(id, [{ ...shared, type: "bar", orientation: "h", x: values, marker }], {
      xaxis: { ticksuffix: "%" }, yaxis: { tickvals: shown.map((_, rank) => rank), ticktext: names, showgrid: false },
    });
  }
  const only = (codes) => ({ ...shapes, features: shapes.features.filter(({ id: code }) => codes.has(code)) });
  const map = { type: "choropleth", geojson: chosen === whole ? shapes : only(new Set(members.map(({ code }) => code))) };
  const outline = only(new Set([chosen.code]));
  return drawClickable(id, [
    {
      ...map, ...shared, locations: shown.map(({ code }) => code), z: values, zmin: -reach, zmax: reach, colorscale: DIVERGING,
      marker: { line: { color: "#fff", width: shown.length > 500 ? 0.15 : 1 } },
      colorbar: { orientation: "h", y: 0, yanchor: "top", thickness: 9, len: 0.75, ticksuffix: "%", outlinewidth: 0 },
    },
    {
      ...map, geojson: outline, locations: outline.features.map(({ id: code }) => code), z: [0], showscale: false, hoverinfo: "skip",
      colorscale: [[0, "rgba(0,0,0,0)"], [1, "rgba(0,0,0,0)"]], marker: { line: { color: INK, width: 2 } },
    },
  ], {
    geo: { visible: false, fitbounds: "geojson", projection: { type: shapes.projection } },
    margin: { t: 0, r: 0, b: 44, l: 0 },
    dragmode: false,
  });
}
