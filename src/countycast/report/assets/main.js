const SWITCHES = {
  rebase_controls: `Each scenario's control totals were shifted to start from the ${launchYear} population estimates, and match the published totals only in their last year.`,
  keep_races: "The figures by race are estimated for any year whose population files lack them.",
};
const SELECTS = ["method", "scenario", "year", "zone", ...LEVERS, "test"];
const EVERYTHING = ["place", "zones", "accuracy"];
const PLACE_PARTS = [
  showChoice, showCautions, showMap, showPaths, showWhatIf, showHouseholds, showMeasures, showComponents, showRates,
  showPyramid, showRaces, showMethods, showTable, showMembers,
];

function showChoice({ run, instead }) {
  say("choice-note", `${storyOf(run).of_method} ${storyOf(run).of_scenario}`);
  say("instead", instead.join(" "));
  element("instead").hidden = !instead.length;
}

// What is shown, and a sentence for each choice that could not be met.
function currentView() {
  const place = places.find(({ code }) => code === asked.get("place")) ?? whole;
  const method = offer("method", inMethodOrder(methods));
  const ofMethod = runs.filter((run) => run.method === method);
  const named = (name) => ofMethod.find(({ scenario }) => [scenario, nameOf(scenario)].includes(name));
  const offered = ofMethod.filter((run) => plainest(place, run) === run);
  const wanted = named(asked.get("scenario")) ?? ofMethod.find((run) => storyOf(run).is_default);
  const scenarios = offered.map(({ scenario }) => scenario);
  const run = named(offer("scenario", scenarios, plainest(place, wanted).scenario, nameOf));
  const path = totalsOf(place, run);
  const projected = years.filter((year, at) => year > launchYear && path[at] !== null);
  const target = Number(asked.get("year")) || 2050;
  const year = Number(offer("year", projected, projected.reduce((best, each) => (Math.abs(each - target) < Math.abs(best - target) ? each : best))));
  const differs = (id, shown) => asked.get(id) && asked.get(id) !== String(shown);
  const instead = [
    differs("place", place.code) && `This report has no place "${asked.get("place")}", so this shows ${place.label}.`,
    differs("method", method) && `This report has no method "${asked.get("method")}", so this shows ${method}.`,
    asked.get("scenario") && !named(asked.get("scenario")) && `The ${method} method has no scenario "${nameOf(asked.get("scenario"))}", so this shows ${nameOf(run.scenario)}.`,
    run !== wanted && `The scenario "${nameOf(wanted.scenario)}" changes nothing here, so this shows ${nameOf(run.scenario)}.`,
    differs("year", year) && `This projection has no figures for ${asked.get("year")}, so this shows ${year}.`,
  ].filter(Boolean);
  return { place, run, offered, instead, yearAt: years.indexOf(year) };
}

function showMap({ place, run, yearAt }) {
  const base = baseOf(run);
  say("map-title", base ? `Difference from ${nameOf(base.scenario)} in ${years[yearAt]}` : `Change in population, ${launchYear} to ${years[yearAt]}`);
  const unmapped = around(place).members.filter(({ code }) => !mapped.has(code)).length;
  say("map-note", hasMap(place) ? `Click a county to choose it.${unmapped ? ` The map leaves out ${counted(unmapped, "county", "counties")} with no boundaries on file. Use the search box to find any county.` : ""}`
    : "The build lacks the boundaries to map these counties, so the bars show the highest and lowest values. Click a bar to choose its county.");
  const pair = ({ at }) => [base ? totals(at, base.at)[yearAt] : totals(at, run.at)[0], totals(at, run.at)[yearAt]];
  // On the scale of one emptied county, those that take its people in would not show.
  return drawCounties("map", counties.map((county) => growth(pair(county), 1) ?? NaN), place, base ? 5 : Infinity);
}

// The reader's own choice is a step that Back undoes. Filling in the rest of an address is none.
function writeAddress({ place }, isStep) {
  const inUse = SELECTS.filter((id) => element("zones").open || !element("zones").contains(element(id)));
  const chosen = inUse.map((id) => [id, element(id).value || asked.get(id)]).filter(([, value]) => value);
  const address = `#${new URLSearchParams([["place", place.code], ...chosen])}`;
  history[isStep && address !== location.hash ? "pushState" : "replaceState"](null, "", address);
}

// Drawings queue up, so that a slow one never lands on top of a later choice.
let drawn = Promise.resolve();
function show(parts, isStep = false) {
  const choices = asked;
  drawn = drawn.then(async () => {
    // A later address has its own drawing to come.
    const write = (view, step) => choices === asked && writeAddress(view, step);
    if (choices !== asked) return;
    const view = currentView();
    write(view, isStep);
    if (parts.includes("place")) {
      const figures = await figuresOf(view.place, view.run);
      element("whole").disabled = view.place === whole;
      await Promise.all(PLACE_PARTS.map((part) => part(view, figures)));
      document.body.dataset.shown = [view.place.code, view.run.method, view.run.scenario, years[view.yearAt]].join(" ");
    }
    if (parts.includes("zones")) await showZones(view.place);
    if (parts.includes("accuracy")) await showAccuracy(view);
    write(view, false);
  }).catch(console.error);
  return drawn;
}

function choose(place) {
  asked.set("place", place.code);
  asked.delete("zone");
  show(EVERYTHING, true);
}

element("made-up").hidden = content.info.is_made_up !== "true";
say("subtitle", `${counted(counties.length, "county", "counties")}, projected from ${launchYear}. `
  + `Built on ${content.info.built_at.slice(0, 10)} by countycast ${content.info.countycast_version}.`
  + content.switches.map((name) => ` ${SWITCHES[name]}`).join(""));
listFindings("warnings", "Warnings from the build", warnings);
listFindings("findings", "Notes from the build", general.filter(({ severity }) => severity === "info"));

for (const id of SELECTS) {
  element(id).onchange = () => {
    asked.set(id, element(id).value);
    if (asked.has("place") && !places.some(({ code }) => code === asked.get("place"))) asked.delete("place");
    show(id === "method" ? EVERYTHING : [element(id).closest("[data-part]").dataset.part], true);
  };
}
element("zones").open = asked.has("zone");
element("zones").ontoggle = () => show(["zones"]);
addEventListener("hashchange", () => {
  asked = readAddress();
  element("zones").open = asked.has("zone");
  show(EVERYTHING);
});
setUpSearch(choose);
await show(["place"]);
// The rest is below the fold, and its map would hold up the first screen.
await new Promise((resume) => { setTimeout(resume, 500); });
await show(["zones", "accuracy"]);
document.body.dataset.ready = "true";
