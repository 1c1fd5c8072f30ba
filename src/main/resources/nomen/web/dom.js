// Building blocks. Text only ever becomes text nodes: nothing here parses markup.

/** An element. "p.a.b" gives classes; an attribute that is a function is a listener. Empty children are skipped. */
export function h(name, attributes, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (typeof value === "function") element.addEventListener(key, value);
    else if (value != null && value !== false) element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

const present = children => children.flat(Infinity).filter(child => child != null && child !== false && child !== "");

export const fill = (element, ...children) => element.replaceChildren(...present(children));

/** A query string without its empty values. */
export const query = values => new URLSearchParams(Object.entries(values).filter(([, value]) => value)).toString();

export const address = values => "./" + (query(values) && "?" + query(values));

/** A name, kept apart from the direction of the text around it. */
export const name = (...text) => h("bdi", null, text);

export const recordLink = (id, text) => (id ? h("a", { href: address({ id }) }, name(text)) : name(text));

/** A link only if its address, by default the text itself, is http or https. */
export const webLink = (text, href = text) => (/^https?:\/\/\S+$/i.test(href) ? h("a", { href, rel: "noopener noreferrer" }, text) : text);

export const badge = (text, kind) => h(kind ? "span.badge." + kind : "span.badge", null, text);

export const notice = (...text) => h("p.notice", { role: "status" }, text);

export const field = (label, control, kind = "") => h("label" + kind, null, label, control);

export const card = (title, ...content) => present(content).length > 0 && h("section.card", null, h("h2", null, title), content);

export const list = items => items.length > 0 && h("ul.plain", null, items.map(item => h("li", null, item)));

let toastTimer;

export function toast(text) {
  const element = document.getElementById("toast");
  element.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element.replaceChildren(), 2500);
}
