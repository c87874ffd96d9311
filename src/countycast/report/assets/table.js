// Columns are [name in the file, heading on the page, how a value is shown]. The page leaves out an empty one.
function fillTable(id, columns, rows, marked) {
  const filled = [...columns.keys()].filter((at) => hasAny(rows.map((row) => row[at])));
  const head = create("tr", {}, ...filled.map((at) => create("th", { scope: "col" }, columns[at][1])));
  const body = rows.map((row) => create("tr", { className: row[0] === marked ? "marked" : "" }, ...filled.map((at) => (
    create(at ? "td" : "th", at ? {} : { scope: "row" }, row[at] === null ? "" : columns[at][2](row[at]))
  ))));
  element(id).replaceChildren(create("thead", {}, head), create("tbody", {}, ...body));
}

// A spreadsheet runs text that starts like a formula, even in quotes; an apostrophe keeps it text.
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  const text = value.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function offerCsv(id, keys, columns, rows) {
  element(id).onclick = () => {
    const lines = [[...Object.keys(keys), ...columns.map(([name]) => name)], ...rows.map((row) => [...Object.values(keys), ...row])];
    const text = lines.map((line) => `${line.map(csvCell).join(",")}\r\n`).join("");
    // Without the mark, Excel takes accented names for another code page.
    const href = URL.createObjectURL(new Blob([/[^\0-\x7f]/.test(text) ? "\ufeff" : "", text], { type: "text/csv" }));
    const name = Object.values(keys).slice(1).join(" ").replace(/[^\p{L}\d]+/gu, "_").replace(/^_|_$/g, "").slice(0, 100);
    create("a", { href, download: `${name}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  };
}

const tenths = (value) => value.toFixed(1);
const percent = (value) => `${tenths(value)}%`;
const growth = (path, at) => (path[0] && path[at] !== null ? Number(tenths(100 * (path[at] / path[0] - 1))) : null);
const FIGURES = [
  ["year", "Year", String],
  ["population", "People", people],
  ["lower_80", "Low (80% range)", people],
  ["upper_80", "High (80% range)", people],
  ["growth_since_launch_pct", "Change", signed],
  ["median_age", "Median age", tenths],
  ["under_20_pct", "Under 20", percent],
  ["aged_65_plus_pct", "65 and over", percent],
  ["households", "Households", people],
];

function showTable({ place, run, yearAt }, { path, lower, upper, medianAge, young, old, households }) {
  const rows = years.map((year, at) => [year, path[at], lower[at], upper[at], growth(path, at), medianAge[at], young[at], old[at], households[at]])
    .filter(([, count]) => count !== null);
  say("figures-title", `${place.label}: ${run.method}, ${nameOf(run.scenario)}`);
  fillTable("figures", FIGURES, rows, years[yearAt]);
  const fips = ["county", "state"].includes(place.kind) ? place.code : null;
  offerCsv("save", { fips, place: place.label, method: run.method, scenario: run.scenario }, FIGURES, rows);
}

const MEMBERS = [
  ["county", "County", String],
  ["launch_population", `People in ${launchYear}`, people],
  ["population", "Projected", people],
  FIGURES.find(([name]) => name === "growth_since_launch_pct"),
  FIGURES.find(([name]) => name === "households"),
  ["fips", "FIPS", String],
];

async function showMembers({ place, run, yearAt }) {
  if (!reveal("members", place.members.length > 1 && (place !== whole || stateCount === 1))) return;
  const rows = (await Promise.all(place.members.map(detailsOf))).map(({ county, place: at, households }) => {
    const path = totalsOf(county, run);
    const name = place.kind === "area" ? county.label : content.counties[county.at][1];
    return [name, path[0], path[yearAt], growth(path, yearAt), households(at, run.at)[yearAt], county.code];
  }).sort((a, b) => b[1] - a[1]);
  say("members-title", `Population by county in ${years[yearAt]}`);
  fillTable("members", MEMBERS, rows);
  const keys = { kind: place.kind, place: place.label, method: run.method, scenario: run.scenario, year: years[yearAt] };
  offerCsv("save-members", keys, MEMBERS, rows);
}
