const MOST_MATCHES = 8;
const KINDS = { whole: "", state: " (state)", area: " (area)", county: "" };
const searchable = (text) => text.normalize("NFD").replace(/\p{M}|[.,']/gu, "").toLowerCase();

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
    const words = searchable(search.value).split(/\s+/).filter(Boolean);
    const found = places.filter(({ code, label }) => words.every((word) => searchable(`${label} ${code}`).includes(word)));
    const rank = ({ code, label }) => 2 * (code === words[0]) + searchable(label).startsWith(words[0]);
    const buttons = found.sort((a, b) => rank(b) - rank(a)).slice(0, MOST_MATCHES).map((match) => (
      create("button", { onclick: () => pick(match) }, match.label + KINDS[match.kind])
    ));
    matches.replaceChildren(...(buttons.length ? buttons : ["No place matches."]));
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
