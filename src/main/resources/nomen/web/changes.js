import { get, show } from "./api.js";
import { address, field, h, name, notice, recordLink } from "./dom.js";
import { sourceField } from "./filters.js";
import { markedWords } from "./pair.js";
import { downloadButton, staffPage } from "./staff.js";
import { t, when } from "./words.js";

export const changesPage = staffPage("changesTitle", ({ since = "", source = "", cursor = "" }) => {
  const results = h("div", { id: "results" });
  show(results, async () => {
    const { changes, next } = await get("changes", { since, source, cursor, limit: 100 });
    if (!changes.length) return notice(t("noChanges"));
    return [h("section.card", null, changeTable(changes)), next && h("a.button", { href: address({ view: "changes", since, source, cursor: next }) }, t("next"))];
  });
  return [
    h("p.soft", null, t("changesHint")),
    h("form", null,
      h("input", { type: "hidden", name: "view", value: "changes" }),
      field(t("since"), h("input", { type: "date", name: "since", value: since })), sourceField(source),
      h("button.primary", null, t("go")), downloadButton("downloadCsv", "changes.csv", "changes", { since, source })),
    results,
  ];
});

/** Changes, or the examples of a load. A record that is only about to be added has no page yet. */
export function changeTable(changes) {
  const row = ({ time, id, change, from, to, successors }) => {
    const renamed = change === "heading";
    return h("tr", null,
      h("th", { scope: "row" }, t(change + "Change"), h("div", null, recordLink(change !== "added" && id, id)), time && h("div", null, when(time))),
      h("td", null, from && name(renamed ? markedWords(from, to) : from)),
      h("td", null, successors?.map(next => h("div", null, recordLink(next.id, next.heading ?? next.id))) ?? (to && name(renamed ? markedWords(to, from) : to))));
  };
  return h("table", null, h("thead", null, h("tr", null, h("td"), ["before", "after"].map(key => h("th", { scope: "col" }, t(key))))), h("tbody", null, changes.map(row)));
}
