// Every run may have one of these, so only the chosen run's is shown.
const OF_THE_WHOLE_ALONE = ["migration_beyond_observed", "national_outlook"];
const general = content.findings.filter(({ check_name: name }) => !OF_THE_WHOLE_ALONE.includes(name));
const warnings = general.filter(({ severity }) => severity !== "info");

// A place has its own cautions, its states', and those of the method and scenario everywhere.
function showCautions({ place, run }) {
  const bearsOnRun = (method, scenario) => (method ?? run.method) === run.method && (scenario ?? run.scenario) === run.scenario;
  const isHere = (name) => place === whole || !OF_THE_WHOLE_ALONE.includes(name);
  const states = place === whole && stateCount > 1 ? [] : place.members.map(({ code }) => code.slice(0, 2));
  const worded = [...new Set([place.code, ...states, "all"])].flatMap((code) => (content.cautions[code] ?? [])
    .filter(([, , method, scenario, name]) => bearsOnRun(method, scenario) && (code !== "all" || isHere(name)))
    .map(([text, severity]) => ({ severity, detail: content.cautionTexts[text] })));
  const everywhere = content.findings.filter((finding) => finding.is_general && !finding.is_worded);
  const ofRun = everywhere.filter(({ runs: own, check_name: name }) => isHere(name) && own.some(([method, scenario]) => (method ?? scenario) && bearsOnRun(method, scenario)));
  const cautions = [...new Map([...worded, ...ofRun].map((each) => [each.detail, each])).values()];
  reveal("cautions", cautions.length);
  element("cautions").replaceChildren(...cautions.map(({ severity, detail }) => create("p", { className: severity }, detail)));
  const ofBuild = everywhere.filter(({ severity, runs: own }) => severity !== "info" && own.some(([method, scenario]) => !(method ?? scenario)));
  element("printed").replaceChildren(...[...cautions, ...ofBuild].map(({ detail }) => create("li", {}, detail)));
}

function listFindings(id, title, findings) {
  const items = [...new Set(findings.map(({ check_name: name }) => name))].map((name) => (
    create("li", {}, findings.filter((finding) => finding.check_name === name).map(({ detail }) => detail).join("\n"))
  ));
  element(id).parentElement.hidden = !items.length;
  say(`${id}-title`, `${title} (${items.length})`);
  element(id).replaceChildren(...items);
}
