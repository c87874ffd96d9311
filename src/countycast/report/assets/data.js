const element = (id) => document.getElementById(id);
const say = (id, text) => { element(id).textContent = text; };
const content = JSON.parse(element("content").textContent);
const launchYear = Number(content.info.launch_year);
const [years, pastYears, methods, races] = ["year", "past_year", "method", "race"].map((axis) => content.axes[axis].flat());
const runs = content.axes.run.map(([method, scenario], at) => ({ method, scenario, at }));

async function inflate(text) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

// Undoes packing.py. The result gives the last axis at the positions passed, with null for what is missing.
async function unpack({ shape, isSmooth, bytes }) {
  const planes = new Uint8Array(await (await inflate(bytes)).arrayBuffer());
  const count = planes.length / 4;
  const length = shape.at(-1);
  return (...positions) => {
    const start = positions.reduce((offset, position, axis) => offset * shape[axis] + position, 0) * length;
    let [value, change] = [0, 0];
    return Array.from({ length }, (_, step) => {
      const at = start + step;
      const code = planes[at] | planes[count + at] << 8 | planes[2 * count + at] << 16 | planes[3 * count + at] << 24;
      change = (isSmooth && step > 1 ? change : 0) + ((code >>> 1) ^ -(code & 1));
      value += change;
      return value < 0 ? null : value;
    });
  };
}

async function unpackEach(block) {
  return Object.fromEntries(await Promise.all(Object.entries(block).map(async ([name, packed]) => [name, await unpack(packed)])));
}

const [totals, countyRatios, shapes, plotlySource] = await Promise.all([
  unpack(content.totals),
  unpack(content.countyRatios),
  inflate(content.shapes).then((response) => response.json()),
  inflate(element("plotly").textContent).then((response) => response.text()),
]);
const create = (tag, properties, ...children) => {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
};
document.head.append(create("script", { textContent: plotlySource }));

const people = (count) => count.toLocaleString("en-US");
const counted = (count, singular, plural) => `${people(count)} ${Math.abs(count) === 1 ? singular : plural}`;
const inWords = (items) => (items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join(""));
const signed = (percent) => `${percent > 0 ? "+" : ""}${percent.toFixed(1)}%`;
const TRENDS = "uncontrolled"; // as the marts, the address and saved files have it
const nameOf = (scenario) => (scenario === TRENDS ? "past trends" : scenario);
const hasAny = (series) => series.some((value) => value !== null);
const inMethodOrder = (names) => content.methodOrder.filter((method) => names.includes(method));

// What the address asks for. A bare code, as in #06037, is a place.
function readAddress() {
  const text = location.hash.slice(1);
  return new URLSearchParams(/^\d+$/.test(text) ? { place: text } : text);
}
let asked = readAddress();

// Fills a select, and picks what the address or the user chose if that is on offer.
function offer(id, values, preferred, label = String) {
  const select = element(id);
  const choice = [asked.get(id), preferred].map(String).find((value) => values.map(String).includes(value));
  if (String([...select.options].map(({ value }) => value)) !== String(values)) {
    select.replaceChildren(...values.map((value) => new Option(label(value), value)));
  }
  select.value = choice ?? values[0];
  return select.value;
}
