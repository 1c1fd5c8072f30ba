import { get, show } from "./api.js";
import { address, badge, h, name, notice, recordLink } from "./dom.js";
import { language, t } from "./words.js";

const TYPES = ["person", "family", "corporate", "meeting", "place", "work", "topic", "genre", "trademark"];
const PAGE = 20;

export const typeChooser = chosen =>
  h("select", { name: "type", "aria-label": t("type") }, h("option", { value: "" }, t("allTypes")),
    TYPES.map(type => h("option", { value: type, selected: type === chosen }, t(type))));

export function searchPage({ q = "", type = "", offset = "" }) {
  const box = h("input", { id: "q", name: "q", type: "search", value: q, dir: "auto", maxlength: 500, autocomplete: "off", "data-focus": true, placeholder: t("placeholder"), "aria-label": t("search") });
  const types = typeChooser(type);
  const results = h("div", { id: "results" });
  const typed = event => {
    if (event.isComposing) return;
    history.replaceState(null, "", address({ q: box.value, type: types.value }));
    show(results, () => (box.value.trim() ? suggestions(box.value, types.value) : welcome()));
  };
  box.addEventListener("input", typed);
  box.addEventListener("compositionend", typed);
  types.addEventListener("change", typed);
  show(results, () => (q.trim() ? lookup(q, type, Number(offset) || 0) : welcome()));
  return [h("h1", null, t("searchTitle")), h("form.search", { role: "search" }, box, types, h("button.primary", null, t("lookUp"))), results];
}

async function welcome() {
  const status = await get("status");
  const count = number => number.toLocaleString(language());
  return [
    h("p.soft", null, t("searchHint")),
    h("section.card", null, h("h2", null, `${t("inIndex")}: ${count(status.records)}`),
      h("dl", null, TYPES.filter(type => status.types[type]).map(type =>
        [h("dt", null, h("a", { href: address({ view: "browse", type }) }, t(type))), h("dd", null, count(status.types[type]))]))),
  ];
}

async function suggestions(q, type) {
  const { hits } = await get("suggest", { q, type, limit: PAGE, explain: true });
  return hits.length ? hitList(hits) : nothing(q);
}

async function lookup(q, type, offset) {
  const reply = await get("lookup", { q, type, offset, limit: PAGE, explain: true });
  if (!offset && reply.hits.every(hit => hit.matched.quality === "fuzzy")) {
    // The address may have been copied in the middle of a word.
    const { hits } = await get("suggest", { q, type, limit: PAGE, explain: true });
    if (hits.length && (!reply.hits.length || hits[0].matched.quality !== "fuzzy")) return hitList(hits);
  }
  if (!reply.hits.length) return nothing(q);
  const page = (label, to) => h("a.button", { href: address({ q, type, offset: to }) }, t(label));
  return [notice(t(reply.outcome)), hitList(reply.hits), h("div.row", null, offset > 0 && page("previous", Math.max(0, offset - PAGE)), reply.more && page("next", offset + PAGE))];
}

const nothing = q => notice(t("none"), " ", h("a", { href: address({ view: "browse", from: q }) }, t("browseFromHere")));

const hitList = hits => h("ol.card.list", null, hits.map(hitItem));

function hitItem(hit) {
  const direct = hit.matched.text === hit.heading;
  const leads = [...(hit.see ?? []), ...(hit.seeAlso ?? []).slice(0, 3)];
  return h("li", null,
    !direct && h("div.small", null, name(marked(hit)), " ", h("i.soft", null, hit.reference?.phrase ?? "=")),
    h("a.heading", { href: address({ id: hit.id }) }, name(direct ? marked(hit) : hit.heading)),
    badge(t(hit.type)), hit.matched.quality === "fuzzy" && badge(t("fuzzy"), "fuzzy"),
    h("div.soft.small", null, hit.description && [name(hit.description), " · "], hit.id),
    leads.map(target => h("div.small", null, h("i.soft", null, target.phrase), " ", recordLink(target.id, target.heading))));
}

/** The matched text, with the words that the query was taken for. */
function marked(hit) {
  const bare = text => text.toLowerCase().normalize("NFKD").replace(/[^\p{L}\p{N}]|\p{Lm}/gu, "");
  const words = hit.explanation.words.map(pair => bare(pair.name));
  const isMatch = piece => bare(piece) && words.some(word => word === bare(piece) || (/[\p{sc=Han}\p{sc=Hangul}]/u.test(word) && bare(piece).includes(word)));
  return hit.matched.text.split(/([\s,.;:()-]+)/).map(piece => (isMatch(piece) ? h("mark", null, piece) : piece));
}
