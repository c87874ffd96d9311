// Every run may have one of these, so only the chosen run's is shown.
const general = content.findings.filter(({ check_name: name }) => !["migration_beyond_observed", "national_outlook"].includes(name));
const warnings = general.filter(({ severity }) => severity !== "info");

function showCautions({ run }) {
  const bearsOnRun = ([method, scenario]) => (method ?? scenario) && (method ?? run.method) === run.method && (scenario ?? run.scenario) === run.scenario;
  const cautions = content.findings.filter((finding) => finding.runs.some(bearsOnRun));
  element("cautions").replaceChildren(...cautions.map(({ severity, detail }) => create("p", { className: severity }, detail)));
  element("printed").replaceChildren(...listItems([...new Set([...cautions, ...warnings])]));
}

function listItems(findings) {
  return [...new Set(findings.map(({ check_name: name }) => name))].map((name) => (
    create("li", {}, findings.filter((finding) => finding.check_name === name).map(({ detail }) => detail).join("\n"))
  ));
}

function listFindings(id, title, findings) {
  const items = listItems(findings);
  element(id).parentElement.hidden = !items.length;
  say(`${id}-title`, `${title} (${items.length})`);
  element(id).replaceChildren(...items);
}
