// Every run may have one of these, so only the chosen run's is shown.
const isOfOneRun = ({ check_name: name }) => ["migration_beyond_observed", "national_outlook"].includes(name);
const general = content.findings.filter((finding) => !isOfOneRun(finding));
const warnings = general.filter(({ severity }) => severity !== "info");

// Only the findings' own phrases, so that a file or a scenario keeps the name that its user gave it.
const reworded = (detail) => detail
  .replace(/^(\w+), uncontrolled,/, "$1, on past trends,")
  .replace(" stay uncontrolled", " follow past trends")
  .replace(/( is| stand on) uncontrolled(?= with |\.$)/, "$1 past trends")
  .replace('scenario is "uncontrolled"', "scenario is past trends");

// Findings start with the name of their method; and of their scenario, in a warehouse too old to have that column.
function showCautions({ run }) {
  const applies = ({ check_name: name, detail, scenario }) => scenario ? scenario === run.scenario : ({
    implausible_ageing: run.scenario === TRENDS && detail.startsWith(`${run.method},`),
    runaway_ratios: run.method === "ccr",
    paths_are_not_intervals: run.method === "local_level",
    children_leap: run.method === "blend",
    backtest_one_sided: detail.startsWith(`${run.method} `),
    ensemble_runs_low: run.method === "ensemble",
    adjusted_scenario: detail.startsWith(`${run.scenario} is `),
    county_controls: detail.startsWith(`${run.scenario} sets `),
  })[name];
  const isOwn = (finding) => finding.detail.startsWith(`${run.method}, ${run.scenario}, `);
  const cautions = content.findings.filter((finding) => (isOfOneRun(finding) ? isOwn(finding) : applies(finding)));
  element("cautions").replaceChildren(...cautions.map(({ severity, detail }) => create("p", { className: severity }, reworded(detail))));
  element("printed").replaceChildren(...listItems([...new Set([...cautions, ...warnings])]));
}

function grouped(items, keyOf) {
  const keys = items.map(keyOf);
  return [...new Set(keys)].map((key) => items.filter((_, at) => keys[at] === key));
}

// Controls that were skipped for one reason share a sentence, even if its figures differ.
function sentences(findings) {
  const parts = findings.map(({ detail }) => detail.match(/^(.+?): (.+)( not applied, because .+)\.$/) ?? [detail]);
  return grouped(parts, ([detail, , , reason]) => reason?.replace(/\d[\d,]*/g, "") ?? detail).map((like) => {
    const [detail, , first, reason] = like[0];
    const distinct = (part) => [...new Set(like.map((each) => each[part]))];
    return !reason ? detail
      : `${distinct(1).join(", ")}: ${distinct(2).join(", ")}${reason}${distinct(3).length > 1 ? ` (the figures are those of ${first})` : ""}.`;
  });
}

function listItems(findings) {
  return grouped(findings, ({ check_name: name }) => name).map((like) => create("li", {}, sentences(like).map(reworded).join("\n")));
}

function listFindings(id, title, findings) {
  const items = listItems(findings);
  element(id).parentElement.hidden = !items.length;
  say(`${id}-title`, `${title} (${items.length})`);
  element(id).replaceChildren(...items);
}
