const MOST_MATCHES = 8;
const KINDS = { whole: "", state: " (state)", area: " (area)", county: "" };
// As name_key in place_names.py, which made the keys that these are compared with.
const wordsOf = (text) => text.normalize("NFKD").toLowerCase().replace(/\p{M}|['.]/gu, "").replaceAll("&", " and ")
  .replace(/\bsaint(e?)\b/g, "st$1").split(/[^\p{L}\d]+/u).filter(Boolean);

// How surely the words name a place: by its code, its whole name, its name without "County", or the starts of its words.
function sureness(place, words) {
  const [name, short, state, postal] = content.names[place.code];
  const key = words.join("");
  const isCalled = (own) => (place.kind === "county" ? ["", state, postal] : [""]).some((end) => own && key === own + end);
  if ([place.code, place.code.replace(/^0/, "")].includes(key) || (place.kind === "state" && key === postal)) return 5;
  if (isCalled(name)) return 4;
  if (isCalled(short)) return 3;
  if ([name, short].some((own) => (own + state).startsWith(key) || (own + postal).startsWith(key))) return 2;
  place.words ??= [...wordsOf(place.kind === "county" ? content.counties[place.at][1] : place.label), place.code];
  const ofState = place.kind === "county" ? [...wordsOf(place.state), postal] : [];
  return Number(words.every((word) => ofState.includes(word) || place.words.some((own) => own.startsWith(word))));
}

function setUpSearch(choose) {
  const [search, matches] = [element("search"), element("matches")];
  const close = () => { matches.hidden = true; };
  const pick = (place) => {
    search.value = "";
    search.focus();
    close();
    choose(place);
  };
  search.oninput = () => {
    const words = wordsOf(search.value);
    const found = places.map((place) => ({ place, rank: words.length && sureness(place, words) })).filter(({ rank }) => rank);
    const size = (place) => totalsOf(place, runs[0])[0];
    found.sort((a, b) => b.rank - a.rank || size(b.place) - size(a.place));
    const buttons = found.slice(0, MOST_MATCHES).map(({ place }) => create("button", { onclick: () => pick(place) }, place.label + KINDS[place.kind]));
    const more = found.length - buttons.length;
    const note = !found.length ? "No place matches. Try fewer letters, or a FIPS code." : more ? `${counted(more, "other place matches", "other places match")}. Add the state, as in "Kent, DE".` : "";
    matches.replaceChildren(...buttons, ...(note ? [create("p", { className: "note" }, note)] : []));
    matches.hidden = !words.length;
  };
  search.closest(".search").onkeydown = (event) => {
    if (matches.hidden) return;
    const stops = [search, ...matches.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
    } else if (event.key === "Escape") {
      search.focus();
      close();
    } else if (event.key === "Enter" && event.target === search) {
      stops[1]?.click();
    }
  };
  element("whole").onclick = () => choose(whole);
}
