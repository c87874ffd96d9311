const element = (id) => document.getElementById(id);
const say = (id, text) => { element(id).textContent = text; };
const content = JSON.parse(element("content").textContent);
const launchYear = Number(content.info.launch_year);
const [years, pastYears, methods, races] = ["year", "past_year", "method", "race"].map((axis) => content.axes[axis].flat());
const counties = content.counties.map(([code, name, state], at) => ({ code, at, label: `${name}, ${state}` }));
const runs = content.axes.run.map(([method, scenario], at) => ({ method, scenario, at }));

async function inflate(text) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

// Undoes packing.py. The result gives the last axis at the positions passed, with null for what is missing.
async function unpack({ shape, bytes }) {
  const planes = new Uint8Array(await (await inflate(bytes)).arrayBuffer());
  const count = planes.length / 4;
  const length = shape.at(-1);
  return (...positions) => {
    const start = positions.reduce((offset, position, axis) => offset * shape[axis] + position, 0) * length;
    let value = 0;
    return Array.from({ length }, (_, step) => {
      const at = start + step;
      const code = planes[at] | planes[count + at] << 8 | planes[2 * count + at] << 16 | planes[3 * count + at] << 24;
      value += (code >>> 1) ^ -(code & 1);
      return value < 0 ? null : value;
    });
  };
}

const [totals, countyRatios, shapes] = await Promise.all([
  unpack(content.totals), unpack(content.countyRatios), inflate(content.shapes).then((response) => response.json()),
]);

const stateDetails = new Map();
async function detailsOf(county) {
  const state = county.code.slice(0, 2);
  if (!stateDetails.has(state)) {
    const parts = Object.entries(content.details[state]).map(async ([name, packed]) => [name, await unpack(packed)]);
    stateDetails.set(state, Promise.all(parts).then(Object.fromEntries));
  }
  return { ...await stateDetails.get(state), place: county.at - counties.findIndex(({ code }) => code.startsWith(state)) };
}

const people = (count) => count.toLocaleString("en-US");
const signed = (percent) => `${percent > 0 ? "+" : ""}${percent.toFixed(1)}%`;
const inMethodOrder = (names) => content.methodOrder.filter((method) => names.includes(method));

function offer(id, values, preferred, label = String) {
  const select = element(id);
  const choice = [select.value, preferred].map(String).find((value) => values.map(String).includes(value));
  select.replaceChildren(...values.map((value) => new Option(label(value), value)));
  if (choice !== undefined) select.value = choice;
  return select.value;
}
