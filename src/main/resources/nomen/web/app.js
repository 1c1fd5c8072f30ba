// The workbench's frame. Everything that a page shows follows from its address, so links and the back button work.
import { browsePage } from "./browse.js";
import { changesPage } from "./changes.js";
import { checkPage } from "./check.js";
import { comparePage } from "./compare.js";
import { address, fill, h } from "./dom.js";
import { healthPage } from "./health.js";
import { loadPage } from "./load.js";
import { queuePage } from "./queue.js";
import { recordPage } from "./record.js";
import { searchPage } from "./search.js";
import { LANGUAGES, language, setLanguage, t } from "./words.js";

const TABS = { search: searchPage, browse: browsePage, check: checkPage, queue: queuePage, changes: changesPage, health: healthPage, load: loadPage };
const PAGES = new Map(Object.entries({ ...TABS, compare: comparePage, record: recordPage }));
const main = document.getElementById("page");
const chooser = document.getElementById("language");

/** After a form is sent, the control that was in use gets back its focus and caret. */
function render(control) {
  const parameters = Object.fromEntries(new URLSearchParams(location.search));
  const view = PAGES.has(parameters.view) ? parameters.view : parameters.id ? "record" : "search";
  const tab = page => h("a", { href: address({ view: page !== "search" && page }), "aria-current": page === view && "page" }, t(page));
  document.documentElement.lang = language();
  document.title = `${t(view)} · Nomen`;
  chooser.setAttribute("aria-label", t("language"));
  fill(document.getElementById("navigation"), Object.keys(TABS).map(tab));
  fill(main, PAGES.get(view)(parameters));
  const again = control?.name && view !== "queue" && main.querySelector("form")?.elements[control.name];
  const focused = again || main.querySelector("[data-focus]") || main;
  focused.focus({ preventScroll: true });
  if (focused.selectionStart != null) {
    focused.setSelectionRange(again ? control.selectionStart : focused.value.length, again ? control.selectionEnd : focused.value.length);
  }
}

function go(url, control) {
  if (new URL(url, location.href).href !== location.href) history.pushState(null, "", url);
  render(control);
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
  if (event.defaultPrevented) return;
  event.preventDefault();
  go(address(Object.fromEntries(new FormData(event.target))), document.activeElement);
});
addEventListener("popstate", () => render());

fill(chooser, Object.entries(LANGUAGES).map(([tag, label]) => h("option", { value: tag, selected: tag === language() }, label)));
chooser.addEventListener("change", () => {
  setLanguage(chooser.value);
  render();
});
render();
