const LEVERS = ["fertility", "mortality", "migration"];
const COMPONENTS = [
  ["year", "Five years ending", String],
  ["births", "Births", people],
  ["deaths", "Deaths", people],
  ["net_migration", "Net migration", people],
  ["residual", "Calibration", people],
  ["end_population", "Ending population", people],
];
let zoneMeasures;

// A place that is no zone shows that of its largest county, until another is chosen.
function zoneOf(place) {
  const size = ({ at }) => totals(at, 0)[0];
  return place === whole ? "all" : place.members.reduce((best, each) => (size(each) > size(best) ? each : best)).zone;
}

async function showZones(place) {
  element("zones").hidden = !content.zones;
  if (!content.zones || !element("zones").open) return;
  const { zones, scenarios, years: steps } = content.zones;
  zoneMeasures ??= await unpackEach(content.zones.measures);
  const names = new Map(zones.map(([code, name]) => [code, code === "all" ? "All zones" : name ? `${name} (${code})` : code]));
  const others = [...names.keys()].filter((code) => code !== "all").sort((a, b) => names.get(a).localeCompare(names.get(b)));
  const zone = offer("zone", ["all", ...others], zoneOf(place), (code) => names.get(code));
  const levels = LEVERS.map((lever) => offer(lever, ["low", "average", "high"], "average"));
  const chosen = scenarios.findIndex((scenario) => String(scenario) === String(levels));
  const zoneAt = zones.findIndex(([code]) => code === zone);
  const series = (name, scenario = chosen) => zoneMeasures[name](zoneAt, scenario).map((value) => value - content.offset);
  const described = (scenario) => LEVERS.map((lever, at) => `${scenario[at]} ${lever}`).join(", ");

  const path = (scenario, at) => ({
    x: [launchYear, ...steps], y: [...series("launch", at), ...series("end_population", at)], mode: "lines",
    hovertemplate: `%{x}: %{y:,d}<br>${described(scenario)}<extra></extra>`,
    line: at === chosen ? { color: COLORS[0], width: 3.5 } : { color: "#b9c2cc", width: 1 },
  });
  const paths = scenarios.map(path);
  const rows = steps.map((year, at) => [year, ...COMPONENTS.slice(1).map(([name]) => series(name)[at])]);
  say("zone-title", `${names.get(zone)}: ${described(levels)}`);
  fillTable("zone-figures", COMPONENTS, rows);
  const keys = { commuting_zone: zone, zone_name: names.get(zone), ...Object.fromEntries(LEVERS.map((lever, at) => [lever, levels[at]])) };
  offerCsv("save-zone", keys, COMPONENTS, rows);
  await Promise.all([
    draw("zone-paths", [...paths.filter((_, at) => at !== chosen), paths[chosen]], { showlegend: false, hovermode: "closest" }),
    draw("zone-components", COMPONENTS.slice(1, 4).map(([name, heading]) => ({ type: "bar", name: heading, x: steps, y: series(name) })), {
      hovermode: "x unified", yaxis: { hoverformat: ",d" },
    }),
  ]);
  document.body.dataset.zone = [zone, ...levels].join(" ");
}
