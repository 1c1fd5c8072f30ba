// The workbench's frame. Everything that a page shows follows from its address, so links and the back button work.
import { browsePage } from "./browse.js";
import { checkPage } from "./check.js";
import { comparePage } from "./compare.js";
import { address, fill, h } from "./dom.js";
import { loadPage } from "./load.js";
import { recordPage } from "./record.js";
import { searchPage } from "./search.js";
import { LANGUAGES, language, setLanguage, t } from "./words.js";

const PAGES = new Map(Object.entries({ search: searchPage, browse: browsePage, check: checkPage, compare: comparePage, load: loadPage, record: recordPage }));
const main = document.getElementById("page");
const chooser = document.getElementById("language");

function render() {
  const parameters = Object.fromEntries(new URLSearchParams(location.search));
  const view = PAGES.has(parameters.view) ? parameters.view : parameters.id ? "record" : "search";
  const tab = page => h("a", { href: address({ view: page !== "search" && page }), "aria-current": page === view && "page" }, t(page));
  document.documentElement.lang = language();
  document.title = `${t(view)} · Nomen`;
  chooser.setAttribute("aria-label", t("language"));
  fill(document.getElementById("navigation"), ["search", "browse", "check", "load"].map(tab));
  fill(main, PAGES.get(view)(parameters));
  (main.querySelector("[data-focus]") ?? main).focus({ preventScroll: true });
}

function go(url) {
  if (new URL(url, location.href).href !== location.href) history.pushState(null, "", url);
  render();
  scrollTo(0, 0);
}

document.addEventListener("click", event => {
  const link = event.target.closest("a");
  const ordinary = event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (link && ordinary && link.origin === location.origin && link.pathname === location.pathname) {
    event.preventDefault();
    go(link.href);
  }
});
document.addEventListener("submit", event => {
  event.preventDefault();
  go(address(Object.fromEntries(new FormData(event.target))));
});
addEventListener("popstate", render);

fill(chooser, Object.entries(LANGUAGES).map(([tag, label]) => h("option", { value: tag, selected: tag === language() }, label)));
chooser.addEventListener("change", () => {
  setLanguage(chooser.value);
  render();
});
render();
