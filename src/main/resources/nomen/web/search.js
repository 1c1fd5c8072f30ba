import { get, show } from "./api.js";
import { address, badge, fill, h, name, notice, recordLink } from "./dom.js";
import { NARROWING, narrowing, typeChooser, TYPES } from "./filters.js";
import { count, t } from "./words.js";

const PAGE = 20;

export function searchPage(parameters) {
  const asked = Object.fromEntries(["q", "type", ...NARROWING].map(key => [key, parameters[key] ?? ""]));
  const box = h("input", { id: "q", name: "q", type: "search", value: asked.q, dir: "auto", maxlength: 500, autocomplete: "off", "data-focus": true, placeholder: t("placeholder"), "aria-label": t("search") });
  const results = h("div", { id: "results" });
  const form = h("form.search", { role: "search" }, box, typeChooser(asked.type), h("button.primary", null, t("lookUp")), narrowing(asked));
  const update = find => {
    const now = Object.fromEntries(new FormData(form));
    history.replaceState(null, "", address(now));
    show(results, () => (now.q.trim() ? find(now, 0) : welcome()));
  };
  box.addEventListener("input", () => update(suggestions));
  form.addEventListener("change", event => event.target !== box && update(lookup));
  show(results, () => (asked.q.trim() ? lookup(asked, Number(parameters.offset) || 0) : welcome()));
  return [h("h1", null, t("searchTitle")), form, results];
}

async function welcome() {
  const status = await get("status");
  return [
    h("p.soft", null, t("searchHint")),
    h("section.card", null, h("h2", null, `${t("inIndex")}: ${count(status.records)}`),
      h("dl", null, TYPES.filter(type => status.types[type]).map(type =>
        [h("dt", null, h("a", { href: address({ view: "browse", type }) }, t(type))), h("dd", null, count(status.types[type]))]))),
  ];
}

async function suggestions(asked) {
  const { hits } = await get("suggest", { ...asked, limit: PAGE, explain: true });
  return hits.length ? hitList(hits) : nothing(asked.q);
}

async function lookup(asked, offset) {
  const reply = await get("lookup", { ...asked, offset, limit: PAGE, explain: true });
  if (!offset && reply.hits.every(hit => hit.matched.quality === "fuzzy")) {
    // The address may have been copied in the middle of a word.
    const { hits } = await get("suggest", { ...asked, limit: PAGE, explain: true });
    if (hits.length && (!reply.hits.length || hits[0].matched.quality !== "fuzzy")) return hitList(hits);
  }
  if (!reply.hits.length) return nothing(asked.q);
  const page = (label, to) => h("a.button", { href: address({ ...asked, offset: to }) }, t(label));
  return [notice(t(reply.outcome)), facets(asked), hitList(reply.hits), h("div.row", null, offset > 0 && page("previous", Math.max(0, offset - PAGE)), reply.more && page("next", offset + PAGE))];
}

/** Counting reads every hit, so the first page does not wait for it, and stands without it. */
function facets(asked) {
  const area = h("div.row.small.facets", { id: "facets" });
  get("lookup", { ...asked, facets: true, limit: 1 }).then(reply => {
    const chips = (key, label) => Object.entries(reply.facets[key]).filter(([value]) => value).sort((a, b) => b[1] - a[1]).map(([value, hits]) => {
      const chosen = asked[key] === value;
      return h("a.button", { href: address({ ...asked, [key]: !chosen && value }), "aria-current": chosen && "true" }, `${label(value)} ${count(hits)}`, chosen && " ×");
    });
    fill(area, h("span", null, `${t("hitsCount")}: ${count(reply.total)}${reply.totalIsExact ? "" : "+"}`), chips("type", t), chips("source", source => source));
  }, () => {});
  return area;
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
    h("div.soft.small", null, hit.description && [name(hit.description), " · "], hit.id, hit.sameAs?.map(id => [" = ", recordLink(id, id)])),
    leads.map(target => h("div.small", null, h("i.soft", null, target.phrase), " ", recordLink(target.id, target.heading))));
}

/** The matched text, with the words that the query was taken for. */
function marked(hit) {
  const bare = text => text.toLowerCase().normalize("NFKD").replace(/[^\p{L}\p{N}]|\p{Lm}/gu, "");
  const words = hit.explanation.words.map(pair => bare(pair.name));
  const isMatch = piece => bare(piece) && words.some(word => word === bare(piece) || (/[\p{sc=Han}\p{sc=Hangul}]/u.test(word) && bare(piece).includes(word)));
  return hit.matched.text.split(/([\s,.;:()-]+)/).map(piece => (isMatch(piece) ? h("mark", null, piece) : piece));
}
