const ABOUT = {
  ensemble: "ensemble is the recommended method: cohorts held to an averaged forecast of each county's total.",
  blend: "blend is Hauer's published method: cohort differences where a group grows, ratios where it declines.",
  ccd: "ccd carries cohort differences forward.",
  ccr: "ccr carries cohort ratios forward, and can run away in small groups.",
  local_level: "local_level is Hauer's earlier draft, with low and high paths.",
  cohort_component: "cohort_component projects births, deaths and migration; this is its average scenario.",
  growth_share: "growth_share shares out each scenario's total by dampened county growth.",
  uncontrolled: "Uncontrolled: no scenario's totals are imposed.",
  SSP1: "SSP1: sustainability.",
  SSP2: "SSP2: middle of the road.",
  SSP3: "SSP3: regional rivalry, with low growth.",
  SSP4: "SSP4: inequality.",
  SSP5: "SSP5: fossil-fuelled development, with high growth.",
};
const SWITCHES = {
  rebase_controls: "Scenarios are rebased to the launch, and meet their published totals only in their last year.",
  keep_races: "Races are estimated in the years whose files lack them.",
};
const MOST_MATCHES = 8;
const about = (name) => (Object.hasOwn(ABOUT, name) ? ABOUT[name] : "");
const searchable = (text) => text.normalize("NFD").replace(/\p{M}|[.,']/gu, "").toLowerCase();

let county;

function currentView() {
  const method = offer("method", inMethodOrder(methods));
  const scenario = offer("scenario", runs.filter((run) => run.method === method).map((run) => run.scenario), "SSP2");
  const run = runs.find((each) => each.method === method && each.scenario === scenario);
  const path = totals(county.at, run.at);
  const projected = years.filter((year, at) => year > launchYear && path[at] !== null);
  const year = Number(offer("year", projected, projected.includes(2050) ? 2050 : projected.at(-1)));
  return { county, run, yearAt: years.indexOf(year) };
}

function showMap({ run, yearAt }) {
  say("choice-note", `${about(run.method)} ${about(run.scenario)}`);
  say("map-title", `Change in population, ${launchYear} to ${years[yearAt]}`);
  const unmapped = shapes ? counties.length - shapes.features.length : 0;
  say("map-note", shapes ? `Click a county to choose it.${unmapped ? ` ${unmapped} counties have no shape; search finds them.` : ""}`
    : "The fastest growth and decline. Click a bar to choose its county.");
  return drawCounties("map", counties.map(({ at }) => {
    const path = totals(at, run.at);
    return 100 * (path[yearAt] / path[0] - 1);
  }), county);
}

// Drawings queue up, so that a slow one never lands on top of a later choice.
let drawn = Promise.resolve();
function show({ withAccuracy = false } = {}) {
  drawn = drawn.then(async () => {
    const view = currentView();
    const details = await detailsOf(view.county);
    await Promise.all([showMap(view), showPaths(view, details), showPyramid(view, details), showRaces(view, details)]);
    document.body.dataset.shown = [view.county.code, view.run.method, view.run.scenario, years[view.yearAt]].join(" ");
    if (withAccuracy) await showAccuracy(view.county);
  }).catch(console.error);
  return drawn;
}

function choose(chosen) {
  county = chosen;
  element("search").value = "";
  element("matches").hidden = true;
  location.replace(`#${chosen.code}`);
  show({ withAccuracy: true });
}

function suggest() {
  const words = searchable(element("search").value).split(/\s+/).filter(Boolean);
  const found = counties.filter(({ code, label }) => words.every((word) => searchable(`${label} ${code}`).includes(word)));
  const startsAlike = ({ label }) => searchable(label).startsWith(words[0]);
  const buttons = found.sort((a, b) => startsAlike(b) - startsAlike(a)).slice(0, MOST_MATCHES).map((match) => (
    Object.assign(document.createElement("button"), { textContent: match.label, onclick: () => choose(match) })
  ));
  element("matches").replaceChildren(...(buttons.length ? buttons : ["No county matches."]));
  element("matches").hidden = !words.length;
}

element("made-up").hidden = content.info.is_made_up !== "true";
say("subtitle", `${people(counties.length)} counties, projected from ${launchYear}. `
  + `Built on ${content.info.built_at.slice(0, 10)} by countycast ${content.info.countycast_version}.`
  + content.switches.map((name) => ` ${SWITCHES[name]}`).join(""));
say("findings-title", `What the build found in its inputs (${content.findings.length})`);
element("findings").replaceChildren(...content.findings.map(({ severity, detail }) => (
  Object.assign(document.createElement("li"), { textContent: `${severity}: ${detail}` })
)));

const largest = counties.reduce((best, each) => (totals(each.at, 0)[0] > totals(best.at, 0)[0] ? each : best));
county = counties.find(({ code }) => `#${code}` === location.hash) ?? largest;
for (const id of ["method", "scenario", "year"]) element(id).onchange = () => show();
for (const id of ["test", "test-method"]) element(id).onchange = () => showAccuracy(county);
element("search").oninput = suggest;
element("search").onkeydown = ({ key }) => {
  if (key === "Enter" && !element("matches").hidden) element("matches").querySelector("button")?.click();
};
const chooseOnClick = (id) => element(id).on?.("plotly_click", ({ points }) => choose(counties[points[0].customdata]));
await show();
chooseOnClick("map");
// The accuracy view is below the fold, and its map would hold up the first screen.
await new Promise((resume) => { setTimeout(resume, 1000); });
await showAccuracy(county);
chooseOnClick("error-map");
document.body.dataset.ready = "true";
