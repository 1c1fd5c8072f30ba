/* Nomen's autocomplete: a WAI-ARIA combobox over an existing search box. If the server is down, the box works as before.
   <script src="https://YOUR-NOMEN/nomen-autocomplete.js" data-input="#q" defer></script> */
(() => {
  "use strict";

  const script = document.currentScript;
  const PARAMETERS = ["type", "source", "script", "limit", "group", "born", "died", "country", "entityLanguage", "gender"];

  // "one", "two", "few" and "other" are the categories of Intl.PluralRules.
  const WORDS = {
    en: { see: "see", also: "see also", meant: "Did you mean", title: "Suggestions", none: "No suggestions", one: "suggestion", other: "suggestions" },
    sl: { see: "glej", also: "glej tudi", meant: "Ste mislili", title: "Predlogi", none: "Ni predlogov", one: "predlog", two: "predloga", few: "predlogi", other: "predlogov" },
    bg: { see: "виж", also: "виж и", meant: "Имахте предвид", title: "Предложения", none: "Няма предложения", one: "предложение", other: "предложения" },
    sr: { see: "види", also: "види и", meant: "Да ли сте мислили", title: "Предлози", none: "Нема предлога", one: "предлог", other: "предлога" },
    "sr-latn": { see: "vidi", also: "vidi i", meant: "Da li ste mislili", title: "Predlozi", none: "Nema predloga", one: "predlog", other: "predloga" },
  };

  // Text on its way to other text: 김ㅅ and 김송 to 김소월, なつm to なつめ.
  const UNFINISHED = /(\p{sc=Hangul}|[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}ー][a-zａ-ｚ]+)$/u;

  // Rules inside :where() have no weight, so any rule of the page overrides them.
  // A heading wraps as a whole, or one of the other direction would be read out of order.
  const STYLE = `
    :where(.nomen-list) { position: fixed; inset: auto; z-index: 2147483647; box-sizing: border-box; margin: 0; padding: .2em 0; overflow-y: auto;
      list-style: none; text-align: start; font: var(--nomen-font); color: var(--nomen-color); background: var(--nomen-background);
      border: 1px solid #8888; border-radius: var(--nomen-radius); box-shadow: 0 4px 14px #0003 }
    :where(.nomen-option) { padding: .35em .7em; cursor: pointer; overflow-wrap: anywhere }
    :where(.nomen-option:hover) { background: #8882 }
    :where(.nomen-option[aria-selected=true]) { background: Highlight; color: HighlightText }
    :where(.nomen-heading) { display: inline-block; font-weight: 600 }
    :where(.nomen-description) { display: block; font-size: .82em; opacity: .8; text-align: var(--nomen-side) }
    :where([aria-selected=true] > .nomen-description) { opacity: 1 }
    .nomen-status { position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }`;

  let styled = false;

  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  }

  function addStyle() {
    styled = true;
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
    if (!styled) addStyle();
    const settings = { ...script.dataset, ...options };
    const lang = (settings.lang || input.closest("[lang]")?.lang || "en").toLowerCase();
    const spoken = Object.keys(WORDS).reverse().find(tag => (lang + "-").startsWith(tag + "-")) ?? "en";
    const words = WORDS[spoken];
    const ownsDirection = !input.hasAttribute("dir");
    const list = element("ul", "nomen-list");
    const region = element("div", "", list);
    const status = element("div", "nomen-status");
    let hits = [];
    let active = -1;
    let text = input.value;
    let composing = false;
    let held = false;
    let pending;
    let timer;

    // Another copy of this script may have made lists too.
    let number = 1;
    while (document.getElementById("nomen-list-" + number)) number++;
    list.id = "nomen-list-" + number;
    list.hidden = true;
    list.setAttribute("role", "listbox");
    list.setAttribute("aria-label", input.labels?.[0]?.textContent.trim() || input.getAttribute("aria-label") || input.placeholder || words.title);
    // The list lies outside the page's landmarks, so while open it has its own, which takes no room.
    region.setAttribute("role", "region");
    region.setAttribute("aria-label", words.title);
    region.style.display = "none";
    status.setAttribute("role", "status");
    status.lang = spoken;
    (input.closest("dialog") ?? document.body).append(region, status);
    for (const [key, value] of Object.entries({ role: "combobox", autocomplete: "off", "aria-autocomplete": "list", "aria-expanded": "false", "aria-controls": list.id })) {
      input.setAttribute(key, value);
    }

    function option(hit, position) {
      const phrase = (className, content) => Object.assign(element("i", className, content), { lang: spoken, dir: "ltr" });
      const item = element("li", "nomen-option");
      if (hit.matched.quality === "fuzzy") item.append(phrase("nomen-meant", words.meant + ":"), " ");
      if (hit.reference) item.append(element("bdi", "nomen-variant", hit.matched.text), ", ", phrase("nomen-see", hit.reference.kind === "see-also" ? words.also : words.see), " ");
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
      // A phone's keyboard shrinks only the visual viewport.
      const above = box.top - visualViewport.offsetTop;
      const below = visualViewport.offsetTop + visualViewport.height - box.bottom;
      const up = below < 160 && above > below;
      let backdrop = input;
      while (backdrop && /^rgba|transparent/.test(getComputedStyle(backdrop).backgroundColor)) backdrop = backdrop.parentElement;
      list.dir = own.direction;
      list.style.setProperty("--nomen-side", own.direction === "rtl" ? "right" : "left");
      list.style.setProperty("--nomen-font", `${own.fontSize}/1.35 ${own.fontFamily}`);
      list.style.setProperty("--nomen-color", own.color);
      list.style.setProperty("--nomen-background", backdrop ? getComputedStyle(backdrop).backgroundColor : "Canvas");
      list.style.setProperty("--nomen-radius", `min(${own.borderTopLeftRadius}, 10px)`);
      Object.assign(list.style, {
        left: Math.max(0, Math.min(own.direction === "rtl" ? box.right - width : box.left, page.clientWidth - width)) + "px",
        top: up ? "auto" : box.bottom + 2 + "px",
        bottom: up ? innerHeight - box.top + 2 + "px" : "auto",
        width: width + "px",
        maxHeight: (up ? above : below) - 10 + "px",
      });
    }

    function activate(position) {
      active = position;
      [...list.children].forEach((item, i) => item.setAttribute("aria-selected", String(i === position)));
      if (position < 0) return input.removeAttribute("aria-activedescendant");
      input.setAttribute("aria-activedescendant", list.children[position].id);
      list.children[position].scrollIntoView({ block: "nearest" });
    }

    /** Shows the hits and speaks their count. With no argument, shows and says nothing. */
    function display(found) {
      const current = hits[active]?.id;
      hits = found ?? [];
      list.replaceChildren(...hits.map(option));
      list.hidden = hits.length === 0;
      region.style.display = list.hidden ? "none" : "contents";
      input.setAttribute("aria-expanded", String(!list.hidden));
      place();
      activate(hits.findIndex(hit => hit.id === current));
      const count = hits.length ? `${hits.length} ${words[new Intl.PluralRules(spoken).select(hits.length)] ?? words.other}` : found ? words.none : "";
      if (status.textContent !== count) status.textContent = count;
    }

    function cancel() {
      clearTimeout(timer);
      pending?.abort();
      pending = undefined;
      held = false;
    }

    function close() {
      cancel();
      display();
    }

    async function suggest() {
      if (input.value.trim().length < Number(settings.minLength ?? 1)) return close();
      cancel();
      const request = (pending = new AbortController());
      const url = new URL("api/v1/suggest", script.src);
      url.searchParams.set("q", input.value);
      PARAMETERS.forEach(key => settings[key] && url.searchParams.set(key, settings[key]));
      if (settings.type) url.searchParams.set("type", String(settings.type).split(/[\s,]+/).filter(Boolean));
      url.searchParams.set("lang", lang);
      const found = await fetch(url, { signal: request.signal, credentials: "omit" }).then(reply => reply.json()).then(reply => reply.hits, () => undefined);
      if (pending !== request) return;
      held = composing && found?.length === 0 && UNFINISHED.test(input.value);
      if (!held) display(found);
    }

    function suggestSoon() {
      cancel();
      timer = setTimeout(suggest, 30);
    }

    /** Takes note of the box's text and the id that goes with it. The id field is the match nearest to the box. */
    function remember(value, id = "") {
      text = value;
      if (ownsDirection && text) input.dir = "auto";
      else if (ownsDirection) input.removeAttribute("dir");
      let field;
      for (let around = input.parentNode; settings.idInput && around && !field; around = around.parentNode) field = around.querySelector(settings.idInput);
      if (!field || field.value === id) return;
      field.value = id;
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }

    /** Whether the text has changed, be it by a script that sent no event. */
    function edited() {
      if (input.value === text) return false;
      remember(input.value);
      return true;
    }

    function typed(event) {
      const changed = edited();
      if (event.nomen) return;
      // Keyboards commit and reopen words without changing them, and commit as the box is left.
      const composed = event.isComposing || /Composition/.test(event.inputType);
      if (composed && (!changed || input.getRootNode().activeElement !== input)) return;
      activate(-1);
      suggestSoon();
    }

    function choose(hit) {
      const interrupts = composing;
      input.value = hit.heading;
      if (interrupts) {
        // Only leaving the box makes a keyboard give up its word, which it may write once more as it does.
        input.blur();
        input.value = hit.heading;
        input.focus({ preventScroll: true });
      }
      close();
      remember(input.value, hit.id);
      input.dispatchEvent(Object.assign(new Event("input", { bubbles: true }), { nomen: true }));
      input.dispatchEvent(new Event("change", { bubbles: true }));
      const proceeds = input.dispatchEvent(new CustomEvent("nomen:select", { bubbles: true, cancelable: true, detail: hit }));
      // A listener may reword the choice without losing its id.
      text = input.value;
      if (proceeds && "submit" in settings) input.form?.requestSubmit();
    }

    function key(event) {
      // Safari ends a composition before the key that ended it, and marks that key with 229.
      if (event.isComposing || event.keyCode === 229) return;
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && list.hidden) {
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

    input.addEventListener("beforeinput", edited);
    input.addEventListener("input", typed);
    input.addEventListener("compositionstart", () => {
      composing = true;
      // Korean keyboards repeat the Enter that ends a composition as a plain one, which must find nothing to choose.
      activate(-1);
    });
    input.addEventListener("compositionend", () => {
      composing = false;
      if (held) suggestSoon();
    });
    input.addEventListener("keydown", key);
    input.addEventListener("blur", () => {
      composing = false;
      close();
    });
    input.form?.addEventListener("submit", edited, true);
    input.form?.addEventListener("reset", event => {
      if (event.defaultPrevented) return;
      close();
      remember(input.defaultValue);
    });
    list.addEventListener("mousedown", event => event.preventDefault());
    addEventListener("resize", place);
    visualViewport.addEventListener("resize", place);
    visualViewport.addEventListener("scroll", place);
    addEventListener("scroll", place, true);
  }

  const start = () => document.querySelectorAll(script.dataset.input || "input[data-nomen], input[type=search]").forEach(input => attach(input));

  window.NomenAutocomplete = { attach };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
})();
