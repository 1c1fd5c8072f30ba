import { get, show } from "./api.js";
import { address, field, h, name, notice, recordLink } from "./dom.js";
import { typeChooser } from "./filters.js";
import { t } from "./words.js";

export function browsePage({ from = "", cursor = "", type = "" }) {
  const results = h("div", { id: "results" });
  show(results, async () => {
    const page = await get("browse", { from, cursor, type, limit: 20 });
    const turn = way => page[way] && h("a.button", { href: address({ view: "browse", cursor: page[way], type }), rel: way }, t(way));
    return [page.entries.length ? h("ul.card.list", null, page.entries.map(entry)) : notice(t("endOfList")), h("div.row", null, turn("previous"), turn("next"))];
  });
  return [
    h("h1", null, t("browseTitle")),
    h("form", null,
      h("input", { type: "hidden", name: "view", value: "browse" }),
      field(t("from"), h("input", { name: "from", value: from, dir: "auto", maxlength: 500, "data-focus": !cursor }), ".wide"),
      field(t("type"), typeChooser(type)),
      h("button.primary", null, t("go"))),
    results,
  ];
}

const entry = item =>
  item.role === "authorized"
    ? h("li", null, h("span.heading", null, recordLink(item.id, item.text)))
    : h("li", null, name(item.text), " ", h("i.soft", null, item.reference?.phrase ?? "="), " ", recordLink(item.id, item.heading));
