/* Nomen's autocomplete: a WAI-ARIA combobox over an existing search box. If the server is down, the box works as before.
   <script src="https://YOUR-NOMEN/nomen-autocomplete.js" data-input="#q" defer></script> */
(() => {
  "use strict";

  const script = document.currentScript;
  const SEE = { en: "see", sl: "glej", bg: "виж", sr: "види", "sr-latn": "vidi" };
  const ALSO = { en: "see also", sl: "glej tudi", bg: "виж и", sr: "види и", "sr-latn": "vidi i" };

  const MEANT = { en: "Did you mean", sl: "Ste mislili", bg: "Имахте предвид", sr: "Да ли сте мислили", "sr-latn": "Da li ste mislili" };

  // Rules inside :where() have no weight, so any rule of the page overrides them.
  const STYLE = `
    :where(.nomen-list) { position: fixed; inset: auto; z-index: 2147483647; box-sizing: border-box; margin: 0; padding: .2em 0; overflow-y: auto;
      list-style: none; text-align: start; font: var(--nomen-font); color: var(--nomen-color); background: var(--nomen-background);
      border: 1px solid #8888; border-radius: var(--nomen-radius); box-shadow: 0 4px 14px #0003 }
    :where(.nomen-option) { padding: .35em .7em; cursor: pointer; overflow-wrap: anywhere }
    :where(.nomen-option:hover) { background: #8882 }
    :where(.nomen-option[aria-selected=true]) { background: Highlight; color: HighlightText }
    :where(.nomen-heading) { font-weight: 600 }
    :where(.nomen-description) { display: block; font-size: .82em; opacity: .8 }`;

  let boxes = 0;

  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  }

  function addStyle() {
    try {
      // Unlike a style element, this is allowed under a strict Content-Security-Policy.
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(STYLE);
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    } catch {
      document.head.prepend(element("style", "", STYLE));
    }
  }

  /** Upgrades one input. The options are those of the script tag's data attributes. */
  function attach(input, options = {}) {
    if (input.getAttribute("aria-controls")?.startsWith("nomen-")) return;
    if (boxes === 0) addStyle();
    const settings = { ...script.dataset, ...options };
    const lang = (settings.lang || input.closest("[lang]")?.lang || "en").toLowerCase();
    const list = element("ul", "nomen-list");
    let hits = [];
    let active = -1;
    let pending;
    let timer;

    list.id = "nomen-list-" + ++boxes;
    list.hidden = true;
    list.setAttribute("role", "listbox");
    list.setAttribute("aria-label", input.labels?.[0]?.textContent.trim() || input.getAttribute("aria-label") || input.placeholder || "Suggestions");
    (input.closest("dialog") ?? document.body).append(list);
    for (const [key, value] of Object.entries({ role: "combobox", autocomplete: "off", "aria-autocomplete": "list", "aria-expanded": "false", "aria-controls": list.id })) {
      input.setAttribute(key, value);
    }

    function option(hit, position) {
      const pick = words => words[Object.keys(words).reverse().find(tag => (lang + "-").startsWith(tag + "-"))] ?? words.en;
      const word = pick(hit.reference?.kind === "see-also" ? ALSO : SEE);
      const item = element("li", "nomen-option");
      if (hit.matched.quality === "fuzzy") item.append(element("i", "nomen-meant", pick(MEANT), ":"), " ");
      if (hit.reference) item.append(element("bdi", "nomen-variant", hit.matched.text), ", ", element("i", "nomen-see", word), " ");
      item.append(element("bdi", "nomen-heading", hit.heading));
      if (hit.description) item.append(element("bdi", "nomen-description", hit.description));
      item.id = `${list.id}-${position}`;
      item.setAttribute("role", "option");
      item.addEventListener("click", () => choose(hit));
      return item;
    }

    /** Under the box, or above it where there is no room, in the box's own font and colours. */
    function place() {
      if (list.hidden) return;
      const box = input.getBoundingClientRect();
      const own = getComputedStyle(input);
      const page = document.documentElement;
      const width = Math.min(Math.max(box.width, 300), page.clientWidth);
      const below = innerHeight - box.bottom;
      const up = below < 160 && box.top > below;
      let backdrop = input;
      while (backdrop && /^rgba|transparent/.test(getComputedStyle(backdrop).backgroundColor)) backdrop = backdrop.parentElement;
      list.dir = own.direction;
      list.style.setProperty("--nomen-font", `${own.fontSize}/1.35 ${own.fontFamily}`);
      list.style.setProperty("--nomen-color", own.color);
      list.style.setProperty("--nomen-background", backdrop ? getComputedStyle(backdrop).backgroundColor : "Canvas");
      list.style.setProperty("--nomen-radius", `min(${own.borderTopLeftRadius}, 10px)`);
      Object.assign(list.style, {
        left: Math.max(0, Math.min(own.direction === "rtl" ? box.right - width : box.left, page.clientWidth - width)) + "px",
        top: up ? "auto" : box.bottom + 2 + "px",
        bottom: up ? innerHeight - box.top + 2 + "px" : "auto",
        width: width + "px",
        maxHeight: (up ? box.top : below) - 10 + "px",
      });
    }

    function activate(position) {
      active = position;
      [...list.children].forEach((item, i) => item.setAttribute("aria-selected", String(i === position)));
      if (position < 0) return input.removeAttribute("aria-activedescendant");
      input.setAttribute("aria-activedescendant", list.children[position].id);
      list.children[position].scrollIntoView({ block: "nearest" });
    }

    function display(found) {
      hits = found;
      list.replaceChildren(...hits.map(option));
      list.hidden = hits.length === 0;
      input.setAttribute("aria-expanded", String(!list.hidden));
      activate(-1);
      place();
    }

    function cancel() {
      clearTimeout(timer);
      pending?.abort();
      pending = undefined;
    }

    function close() {
      cancel();
      display([]);
    }

    async function suggest() {
      if (input.value.trim().length < Number(settings.minLength ?? 1)) return close();
      const request = (pending = new AbortController());
      const url = new URL("api/v1/suggest", script.src);
      url.searchParams.set("q", input.value);
      ["type", "source", "script", "limit"].forEach(key => settings[key] && url.searchParams.set(key, settings[key]));
      url.searchParams.set("lang", lang);
      const found = await fetch(url, { signal: request.signal, credentials: "omit" }).then(reply => reply.json()).then(reply => reply.hits ?? [], () => []);
      if (pending === request) display(found);
    }

    function typed(event) {
      cancel();
      if (event.nomen) return;
      activate(-1);
      if (!event.isComposing) timer = setTimeout(suggest, 30);
    }

    function choose(hit) {
      input.value = hit.heading;
      close();
      input.dispatchEvent(Object.assign(new Event("input", { bubbles: true }), { nomen: true }));
      input.dispatchEvent(new Event("change", { bubbles: true }));
      const proceeds = input.dispatchEvent(new CustomEvent("nomen:select", { bubbles: true, cancelable: true, detail: hit }));
      if (proceeds && "submit" in settings) input.form?.requestSubmit();
    }

    function key(event) {
      // Safari ends a composition before the key that ended it, and marks that key with 229.
      if (event.isComposing || event.keyCode === 229) return;
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && list.hidden) {
        cancel();
        suggest();
      } else if (step) {
        activate(active < 0 && step < 0 ? hits.length - 1 : (active + step + hits.length) % hits.length);
      } else if (event.key === "Enter" && active >= 0) {
        choose(hits[active]);
      } else if (event.key === "Escape" && !list.hidden) {
        close();
      } else {
        if (event.key === "Enter" || event.key === "Escape") close();
        if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) activate(-1);
        return;
      }
      event.preventDefault();
    }

    input.addEventListener("input", typed);
    input.addEventListener("compositionend", typed);
    input.addEventListener("keydown", key);
    input.addEventListener("blur", close);
    list.addEventListener("mousedown", event => event.preventDefault());
    addEventListener("resize", place);
    addEventListener("scroll", place, true);
  }

  const start = () => document.querySelectorAll(script.dataset.input || "input[data-nomen], input[type=search]").forEach(input => attach(input));

  window.NomenAutocomplete = { attach };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
})();
