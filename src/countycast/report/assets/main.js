const SWITCHES = {
  rebase_controls: "Scenarios are rebased to the launch, and meet their published totals only in their last year.",
  keep_races: "Races are estimated in the years whose files lack them.",
};
const SELECTS = ["method", "scenario", "year", "zone", ...LEVERS, "test", "test-method"];
const PLACE_PARTS = [
  showChoice, showCautions, showMap, showPaths, showHouseholds, showMeasures, showComponents, showPyramid, showRaces,
  showMethods, showTable, showMembers,
];

function showChoice({ run, wanted }) {
  const instead = run === wanted ? "" : `${wanted.scenario} changes nothing here, so this shows ${nameOf(run.scenario)}.`;
  const story = content.stories.find(({ method, scenario }) => method === run.method && scenario === run.scenario);
  say("choice-note", `${story.of_method} ${story.of_scenario} ${instead}`);
}

function currentView() {
  const place = places.find(({ code }) => code === asked.get("place")) ?? whole;
  const method = offer("method", inMethodOrder(methods));
  const ofMethod = runs.filter((run) => run.method === method);
  const named = (scenario) => ofMethod.find((run) => run.scenario === scenario);
  const offered = ofMethod.filter((run) => plainest(place, run) === run);
  const wanted = named(asked.get("scenario")) ?? named("SSP2") ?? named(TRENDS) ?? ofMethod[0];
  const run = named(offer("scenario", offered.map(({ scenario }) => scenario), plainest(place, wanted).scenario, nameOf));
  const path = totalsOf(place, run);
  const projected = years.filter((year, at) => year > launchYear && path[at] !== null);
  const year = Number(offer("year", projected, projected.includes(2050) ? 2050 : projected.at(-1)));
  return { place, run, wanted, offered, yearAt: years.indexOf(year) };
}

function showMap({ place, run, yearAt }) {
  say("map-title", `Change in population, ${launchYear} to ${years[yearAt]}`);
  const unmapped = shapes ? counties.length - shapes.features.length : 0;
  say("map-note", shapes ? `Click a county to choose it.${unmapped ? ` ${unmapped} counties have no shape; search finds them.` : ""}`
    : "The fastest growth and decline. Click a bar to choose its county.");
  return drawCounties("map", counties.map(({ at }) => growth(totals(at, run.at), yearAt) ?? NaN), place);
}

function writeAddress({ place }) {
  const inUse = SELECTS.filter((id) => element("zones").open || !element("zones").contains(element(id)));
  const chosen = inUse.map((id) => [id, element(id).value || asked.get(id)]).filter(([, value]) => value);
  history.replaceState(null, "", `#${new URLSearchParams([["place", place.code], ...chosen])}`);
}

// Drawings queue up, so that a slow one never lands on top of a later choice.
let drawn = Promise.resolve();
function show(...parts) {
  drawn = drawn.then(async () => {
    const view = currentView();
    if (parts.includes("place")) {
      const figures = await figuresOf(view.place, view.run);
      element("whole").disabled = view.place === whole;
      await Promise.all(PLACE_PARTS.map((part) => part(view, figures)));
      writeAddress(view);
      document.body.dataset.shown = [view.place.code, view.run.method, view.run.scenario, years[view.yearAt]].join(" ");
    }
    if (parts.includes("zones")) await showZones(view.place);
    if (parts.includes("accuracy")) await showAccuracy(view.place);
    writeAddress(view);
  }).catch(console.error);
  return drawn;
}

function choose(place) {
  asked.set("place", place.code);
  asked.delete("zone");
  show("place", "zones", "accuracy");
}

element("made-up").hidden = content.info.is_made_up !== "true";
say("subtitle", `${people(counties.length)} counties, projected from ${launchYear}. `
  + `Built on ${content.info.built_at.slice(0, 10)} by countycast ${content.info.countycast_version}.`
  + content.switches.map((name) => ` ${SWITCHES[name]}`).join(""));
listFindings("warnings", "The build's warnings", warnings);
listFindings("findings", "Other notes from the build", general.filter(({ severity }) => severity === "info"));

for (const id of SELECTS) {
  element(id).onchange = () => {
    asked.set(id, element(id).value);
    show(element(id).closest("[data-part]").dataset.part);
  };
}
element("zones").open = asked.has("zone");
element("zones").ontoggle = () => show("zones");
addEventListener("hashchange", () => {
  asked = readAddress();
  element("zones").open = asked.has("zone");
  show("place", "zones", "accuracy");
});
setUpSearch(choose);
await show("place");
// The rest is below the fold, and its map would hold up the first screen.
await new Promise((resume) => { setTimeout(resume, 500); });
await show("zones", "accuracy");
document.body.dataset.ready = "true";
