import { get, show } from "./api.js";
import { address, badge, h, notice, recordLink } from "./dom.js";
import { jobPanel, staffPage } from "./staff.js";
import { count, t } from "./words.js";

const PAGE = 50;

export const healthPage = staffPage("healthTitle", ({ rule = "", offset = "" }) => {
  const results = h("div", { id: "results" });
  const ended = last => show(results, () => {
    if (!last) return notice(t("checkFirst"));
    const chosen = last.counts.find(each => each.rule === rule);
    return chosen ? findings(chosen, Math.max(0, parseInt(offset) || 0)) : rules(last);
  });
  return [jobPanel("validation", "checkFile", ended), results];
});

const severity = each => badge(t(each.severity), each.severity);

function rules({ errors, warnings, counts }) {
  if (!counts.length) return notice(t("healthy"));
  return [
    notice(`${t("errorsCount")}: ${count(errors)} · ${t("warningsCount")}: ${count(warnings)}`),
    h("ul.card.list", null, counts.map(each =>
      h("li.tally", null, h("span", null, h("a", { href: address({ view: "health", rule: each.rule }) }, t(each.rule)), severity(each)), h("span", null, count(each.count))))),
  ];
}

async function findings(chosen, offset) {
  const { findings: page, total } = await get("validation/findings", { rule: chosen.rule, offset, limit: PAGE });
  const link = (label, to) => h("a.button", { href: address({ view: "health", rule: chosen.rule, offset: to }) }, t(label));
  return [
    h("p", null, h("a", { href: address({ view: "health" }) }, t("allRules"))),
    h("h2", null, `${t(chosen.rule)}: ${count(chosen.count)}`, severity(chosen)),
    total < chosen.count && h("p.soft.small", null, `${t("listedCount")}: ${count(total)}. ${t("theRest")} `, h("code", null, "nomen validate --all")),
    h("ul.card.list", null, page.map(finding =>
      h("li", null, h("span.heading", null, recordLink(finding.id, finding.heading ?? finding.id)),
        h("div.soft.small", null, [finding.id, finding.field].filter(Boolean).join(" · ")), h("div.small", { lang: "en" }, finding.message)))),
    h("div.row", null, offset > 0 && link("previous", Math.max(0, offset - PAGE)), offset + PAGE < total && link("next", offset + PAGE)),
  ];
}
