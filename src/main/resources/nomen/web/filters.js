// The controls that narrow a list. Each has the name of its parameter.
import { get } from "./api.js";
import { field, h } from "./dom.js";
import { t } from "./words.js";

export const TYPES = ["person", "family", "corporate", "meeting", "place", "work", "topic", "genre", "trademark"];

/** A value from the address is offered even if it is none of the usual ones. */
export const chooser = (name, values, chosen, all, attributes) =>
  h("select", { name, ...attributes }, h("option", { value: "" }, t(all)),
    [...new Set([...values, chosen])].filter(Boolean).map(value => h("option", { value, selected: value === chosen }, value.split(",").map(t).join(", "))));

export const typeChooser = chosen => chooser("type", TYPES, chosen, "allTypes", { "aria-label": t("type") });

/** Shown once the index is known to have a named source. */
export function sourceField(chosen) {
  const option = source => h("option", { value: source, selected: source === chosen }, source);
  const select = h("select", { name: "source" }, h("option", { value: "" }, t("all")), chosen && option(chosen));
  const label = field(t("sourceName"), select);
  label.hidden = !chosen;
  get("status").then(({ sources }) => {
    select.append(...Object.keys(sources).filter(source => source && source !== chosen).map(option));
    label.hidden = select.length < 2;
  }, () => {});
  return label;
}

export const NARROWING = ["source", "born", "died", "country", "entityLanguage", "gender", "group"];

export function narrowing(values) {
  const box = (name, label, placeholder) => field(t(label), h("input", { name, value: values[name], placeholder, autocomplete: "off" }));
  return h("details.narrow", { open: NARROWING.some(key => values[key]) }, h("summary.small", null, t("narrow")),
    h("div.row", null,
      sourceField(values.source), box("born", "birth", "1800-1850"), box("died", "death", "1900"), box("country", "country", "SI"), box("entityLanguage", "language", "slv"),
      field(t("gender"), chooser("gender", ["female", "male"], values.gender, "all")),
      h("label.tick", null, h("input", { type: "checkbox", name: "group", value: "entity", checked: Boolean(values.group) }), t("grouped"))));
}
