import { get, post, recordPath, show, token } from "./api.js";
import { field, fill, h, notice } from "./dom.js";
import { evidence, pairTable } from "./pair.js";
import { choices, decisionLine } from "./queue.js";
import { failure } from "./staff.js";
import { t } from "./words.js";

export function comparePage({ a = "", b = "" }) {
  const results = h("div", { id: "results" });
  show(results, async () => {
    if (!a || !b) return notice(t("compareHint"));
    const records = await Promise.all([a, b].map(id => get(recordPath(id))));
    const judged = await get(recordPath(records[0].id) + "/compare", { with: records[1].id });
    return h("section.card", null, judged.verdict ? evidence(judged) : notice(t("unrelated")), pairTable(records), token.get() && decider(records[0].id, records[1].id));
  });
  const box = (key, value) => field("ID " + key.toUpperCase(), h("input", { name: key, value, required: true }));
  return [h("h1", null, t("compareTitle")), h("form", null, h("input", { type: "hidden", name: "view", value: "compare" }), box("a", a), box("b", b), h("button.primary", null, t("compare"))), results];
}

function decider(a, b) {
  const outcome = h("p", { role: "status" });
  const decide = choice => post("decisions", { a, b, ...choice }).then(made => fill(outcome, decisionLine(made)), error => fill(outcome, failure(error)));
  return [h("div.row", null, choices(a, b).map(({ label, choice }) => h("button", { click: () => decide(choice) }, t(label)))), outcome];
}
