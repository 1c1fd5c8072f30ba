import { get, recordPath, show } from "./api.js";
import { badge, field, h, list, name, notice, recordLink } from "./dom.js";
import { t } from "./words.js";

const ROWS = {
  heading: record => [record.heading],
  type: record => [t(record.type)],
  facts: record => Object.entries(record.dates).map(([event, date]) => `${t(event)}: ${date}`),
  scripts: record => record.otherForms.map(form => form.text),
  variants: record => record.variants.map(variant => variant.text),
  related: record => record.seeAlso.map(target => target.heading),
  identifiers: record => record.identifiers.map(identifier => `${identifier.scheme} ${identifier.value}`),
  notes: record => record.notes.map(note => note.text),
  sources: record => record.sources.map(source => source.citation),
};

export function comparePage({ a = "", b = "" }) {
  const results = h("div", { id: "results" });
  show(results, async () => {
    if (!a || !b) return notice(t("compareHint"));
    const records = await Promise.all([a, b].map(id => get(recordPath(id))));
    const { verdict, evidence } = await get(recordPath(records[0].id) + "/compare", { with: records[1].id });
    return [verdict ? h("section.card", null, h("h2", null, t("evidence"), badge(t(verdict), verdict)), list(evidence)) : notice(t("unrelated")), table(records)];
  });
  const box = (key, value) => field("ID " + key.toUpperCase(), h("input", { name: key, value, required: true }));
  return [h("h1", null, t("compareTitle")), h("form", null, h("input", { type: "hidden", name: "view", value: "compare" }), box("a", a), box("b", b), h("button.primary", null, t("compare"))), results];
}

function table(records) {
  const row = ([key, read]) => {
    const sides = records.map(read);
    const cell = (own, other) => h("td", null, list(own.map(text => name(other.includes(text) ? text : h("mark", null, text)))));
    return sides.flat().length > 0 && h("tr", null, h("th", { scope: "row" }, t(key)), cell(sides[0], sides[1]), cell(sides[1], sides[0]));
  };
  return h("section.card", null, h("p.soft.small", null, t("differences")),
    h("table", null,
      h("thead", null, h("tr", null, h("td"), records.map(record => h("th", { scope: "col" }, recordLink(record.id, record.id))))),
      h("tbody", null, Object.entries(ROWS).map(row))));
}
