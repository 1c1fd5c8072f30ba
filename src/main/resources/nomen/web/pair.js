// Two records for a person to judge: the evidence, then a short table with the differences marked.
import { badge, h, list, name, recordLink } from "./dom.js";
import { t } from "./words.js";

const SHOWN = 3;
const SIGNS = { against: "−", for: "+", doubt: "?", note: "✎", neutral: "·" };
const FACTS = ["occupations", "affiliations", "countries", "birthPlace", "deathPlace"];

const ROWS = {
  dates: record => Object.entries(record.dates).map(([event, date]) => `${t(event)}: ${date}`),
  facts: record => FACTS.flatMap(key => record.coded[key] ?? []),
  identifiers: record => record.identifiers.map(identifier => `${identifier.scheme} ${identifier.value}`),
  variants: record => [...record.otherForms, ...record.variants].map(form => form.text),
  related: record => record.seeAlso.map(target => target.heading),
  notes: record => record.notes.map(note => note.text),
  sources: record => [...record.sources.map(source => [source.citation, source.found].filter(Boolean).join(" — ")), ...record.titles],
  staffFields: record => record.staffFields ?? [],
};

export const evidence = ({ verdict, grounds }) => [
  h("h2", null, t("evidence"), badge(t(verdict), verdict)),
  h("ul.plain.evidence", null, grounds.map(({ stance, text }) =>
    h("li." + stance, null, h("span.sign", { role: "img", "aria-label": t(stance + "Stance") }, SIGNS[stance]), h("span", null, text)))),
];

export function pairTable(records) {
  const row = ([key, read]) => {
    const sides = records.map(record => [...new Set(read(record))]);
    return sides.flat().length > 0 && h("tr", null, h("th", { scope: "row" }, t(key)), cell(sides[0], sides[1]), cell(sides[1], sides[0]));
  };
  const rows = Object.entries(records[0].type === records[1].type ? ROWS : { type: record => [t(record.type)], ...ROWS });
  const head = (record, i) => h("th", { scope: "col" },
    h("span.heading", null, recordLink(record.id, markedWords(record.heading, records[1 - i].heading))), h("div.soft.small", null, `${i + 1} · ${record.id}`));
  return h("table.pair", null, h("caption.soft.small", null, t("differences")), h("thead", null, h("tr", null, h("td"), records.map(head))), h("tbody", null, rows.map(row)));
}

/** What both have comes first. The rest of a long list is a click away. */
function cell(own, other) {
  const items = [...own.filter(text => other.includes(text)).sort(), ...own.filter(text => !other.includes(text)).map(text => h("mark", null, text))].map(item => name(item));
  const shown = items.length > SHOWN + 1 ? SHOWN : items.length;
  return h("td", null, list(items.slice(0, shown)),
    items.length > shown && h("details", null, h("summary.soft.small", null, `${t("more")}: ${items.length - shown}`), list(items.slice(shown))));
}

/** A text with the words marked that another lacks. */
export function markedWords(text, other = text) {
  const pieces = whole => whole.split(/([\s,.;:()-]+)/);
  return pieces(text).map((piece, i) => (i % 2 || !piece || pieces(other).includes(piece) ? piece : h("mark", null, piece)));
}
