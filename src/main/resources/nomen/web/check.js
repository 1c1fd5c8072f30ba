import { get, show } from "./api.js";
import { address, badge, field, h, list, name, notice, recordLink } from "./dom.js";
import { typeChooser } from "./filters.js";
import { t } from "./words.js";

export function checkPage({ name: heading = "", birth = "", death = "", type = "" }) {
  const results = h("div", { id: "results" });
  if (heading.trim()) {
    show(results, async () => {
      const { candidates } = await get("duplicates", { name: heading, birth, death, type, limit: 30 });
      if (!candidates.length) return notice(t("noDuplicates"));
      return [notice(t(candidates[0].verdict === "namesake" ? "onlyNamesakes" : "lookFirst")), candidateList(candidates)];
    });
  }
  return [
    h("h1", null, t("checkTitle")),
    h("p.soft", null, t("checkHint")),
    h("form", null,
      h("input", { type: "hidden", name: "view", value: "check" }),
      field(t("name"), h("input", { name: "name", value: heading, dir: "auto", required: true, maxlength: 500, "data-focus": true }), ".wide"),
      field(t("birth"), h("input", { name: "birth", value: birth })),
      field(t("death"), h("input", { name: "death", value: death })),
      field(t("type"), typeChooser(type)),
      h("button.primary", null, t("check"))),
    results,
  ];
}

/** With an id, each candidate can be compared with that record. */
export const candidateList = (candidates, id) =>
  h("ul.card.list", null, candidates.map(candidate =>
    h("li", null,
      h("span.heading", null, recordLink(candidate.id, candidate.heading)), badge(t(candidate.verdict), candidate.verdict),
      id && h("a.small", { href: address({ view: "compare", a: id, b: candidate.id }) }, t("compare")),
      h("div.soft.small", null, candidate.description && [name(candidate.description), " · "], candidate.id),
      h("div.small", null, list(candidate.evidence)))));
