import { get, recordPath, show } from "./api.js";
import { candidateList } from "./check.js";
import { diagram } from "./diagram.js";
import { badge, card, h, list, name, notice, recordLink, toast, webLink } from "./dom.js";
import { t } from "./words.js";

const FLAVOURS = { comarc: "COMARC", unimarc: "UNIMARC", marc21: "MARC 21" };

export function recordPage({ id = "" }) {
  const page = h("div");
  show(page, () => get(recordPath(id)).then(record => whole(record, id), absent));
  return page;
}

function absent(error) {
  if (error.status === 300) return [notice(t("split")), card(t("record"), list(error.body.choices.map(choice => recordLink(choice.id, choice.heading))))];
  if (error.status !== 404 && error.status !== 410) throw error;
  return notice(t(error.status === 410 ? "deleted" : "noRecord"), " ", h("a", { href: "./" }, t("search")));
}

async function whole(record, askedId) {
  const path = recordPath(record.id);
  const [fields, { sameAs }, xml] = await Promise.all([get(path + "/fields"), get(path + "/same-as"), get(path, { format: "marcxml" })]);
  const duplicates = h("div");
  show(duplicates, async () => {
    const { candidates } = await get(path + "/duplicates");
    return candidates.length > 0 && [h("h2", null, t("duplicates")), candidateList(candidates, record.id)];
  });
  document.title = `${record.heading} · Nomen`;
  const facts = [...Object.entries(record.dates), ...Object.entries(record.coded).map(([key, values]) => [key, list(values.map(value => webLink(value)))]), ...(record.usedBy ? [["usedBy", record.usedBy]] : [])];
  return [
    record.id !== askedId && notice(t("merged")),
    h("h1", null, name(record.heading)),
    h("p.soft", null, record.id, badge(t(record.type)), badge(FLAVOURS[record.flavour]), record.undifferentiated && badge(t("undifferentiated"), "possible"), record.description && name(record.description)),
    h("div.row.small", { role: "group", "aria-label": t("copy") }, copier(t("heading"), record.heading), copier("ID", record.id),
      Object.entries(fields).map(([flavour, line]) => copier(`${FLAVOURS[flavour]} ${line.slice(0, 3)}`, line))),
    card(t("related"), diagram(record)),
    h("div.columns", null,
      h("div", null,
        card(t("entry"), h("div.entry", { tabindex: 0 }, record.display.split("\n").map(entryLine))),
        card(t("notes"), list([...record.notes.map(note => note.text), ...record.usage, ...record.titles].map(text => name(text)))),
        card(t("sources"), list(record.sources.map(source => [name(webLink(source.citation)), source.found && h("span.soft", null, " — ", name(source.found))])))),
      h("div", null,
        card(t("elsewhere"), list(sameAs.map(other => [recordLink(other.id, other.heading), h("div.soft.small", null, other.id)]))),
        card(t("scripts"), pairs(record.otherForms.map(form => [[form.script, form.language].filter(Boolean).join(" · "), recordLink(form.id, form.text)]))),
        card(t("facts"), pairs(facts.map(([key, value]) => [t(key), value]))),
        card(t("identifiers"), pairs(record.identifiers.map(({ scheme, value }) => [scheme, webLink(value, record.identifierLinks[`${scheme} ${value}`])]))),
        card(t("staffFields"), record.staffFields?.length > 0 && h("pre", null, record.staffFields.join("\n"))))),
    duplicates,
    h("details.card", { id: "marc" }, h("summary", null, h("h2", null, "MARC")), h("pre", null, marcLines(xml))),
  ];
}

/** The symbol stays on the left of a right-to-left name. */
function entryLine(line) {
  const [, symbol, text] = line.match(/^(<<? |= )?(.*)$/s);
  return h("div", null, h("span.soft", null, symbol), name(text));
}

const pairs = rows => rows.length > 0 && h("dl", null, rows.map(([term, value]) => [h("dt", null, term), h("dd", null, value)]));

const copier = (label, text) => h("button", { title: text, click: () => copy(text) }, `${t("copy")}: ${label}`);

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Over plain http there is no clipboard interface.
    const holder = document.body.appendChild(h("textarea", null, text));
    holder.select();
    const done = document.execCommand("copy");
    holder.remove();
    if (!done) return void prompt(t("copy"), text);
  }
  toast(`${t("copied")}: ${text}`);
}

function marcLines(xml) {
  const line = field => {
    const indicators = ["ind1", "ind2"].map(key => field.getAttribute(key)?.replace(" ", "#") ?? "").join("");
    const subfields = [...field.children].map(subfield => ` $${subfield.getAttribute("code")} ${subfield.textContent}`);
    return `${field.getAttribute("tag") ?? "LDR"} ${indicators}${subfields.join("") || field.textContent}`.replace(/[\u0088\u0089\u0098\u009c]/g, "ǂ");
  };
  return [...new DOMParser().parseFromString(xml, "application/xml").documentElement.children].map(line).join("\n");
}
