// The duplicates queue: one pair at a time, decided from the keyboard.
import { get, post, recordPath, show } from "./api.js";
import { address, badge, field, fill, h, list, notice, recordLink } from "./dom.js";
import { chooser, sourceField, typeChooser } from "./filters.js";
import { evidence, pairTable } from "./pair.js";
import { downloadButton, failure, jobPanel, staffPage } from "./staff.js";
import { count, t, when } from "./words.js";

const RECENT = 30;

export const choices = (a, b) => [
  { label: "keepFirst", key: "1", choice: { decision: "same", keep: a } },
  { label: "keepSecond", key: "2", choice: { decision: "same", keep: b } },
  { label: "keepBoth", key: "B", choice: { decision: "same" } },
  { label: "areDifferent", key: "D", choice: { decision: "different" } },
];

export const decisionLine = made => [
  recordLink(made.a, made.headingA), " | ", recordLink(made.b, made.headingB), badge(t(made.decision), made.decision), made.keep && `${t("kept")}: ${made.keep}`,
];

/** By the key's letter or, under a layout without Latin letters, by its place. */
const keyOf = event => (/^[a-z\d]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^(Key|Digit)/, ""));

export const queuePage = staffPage("queueTitle", ({ verdict = "", type = "", source = "", offset = "" }) => {
  const filters = { verdict, type, source };
  const results = h("div", { id: "results", tabindex: -1 });
  const said = h("p.small", { id: "said", role: "status" });
  const steps = [];
  let skipped = Math.max(0, parseInt(offset) || 0);
  let busy = false;
  let scanned = false;
  let undone;

  async function next() {
    history.replaceState(null, "", address({ view: "queue", ...filters, offset: skipped }));
    const { pairs: [pair], total } = await get("duplicates/queue", { ...filters, offset: skipped, limit: 1 });
    const undoButton = action("undo", "U", undo, steps.length === 0);
    if (!pair) {
      const again = skipped > 0 && total > 0 && h("a.button", { href: address({ view: "queue", ...filters }) }, `${t("toSkipped")}: ${count(total)}`);
      return [notice(t(again ? "endOfQueue" : scanned ? "emptyQueue" : "scanFirst")), h("div.row", null, again, steps.length > 0 && undoButton)];
    }
    const records = await Promise.all([pair.a, pair.b].map(id => get(recordPath(id))));
    const note = h("input", { id: "note", value: undone?.a === pair.a && undone.b === pair.b && undone.note, maxlength: 2000, dir: "auto", keydown: event => !event.isComposing && ["Enter", "Escape"].includes(event.key) && results.focus() });
    return h("section.card", null,
      h("p.soft.small.position", null, `${count(skipped + 1)} / ${count(total)}`), evidence(pair), pairTable(records),
      h("div.row.decide", null,
        choices(pair.a, pair.b).map(({ label, key, choice }) => action(label, key, () => decide({ a: pair.a, b: pair.b, note: note.value, ...choice }))),
        action("skip", "S", skip), undoButton),
      field([h("span", null, t("note"), " ", h("kbd", null, "N"))], note));
  }

  /** A colleague may have been quicker, and their decision stays. */
  async function decide(decision) {
    try {
      const made = await post("decisions", { ...decision, ifUndecided: true });
      steps.push({ skipped, made });
      fill(said, `${t("saved")}: `, decisionLine(made));
    } catch (error) {
      if (error.status !== 409) throw error;
      fill(said, h("mark", null, t("decidedMeanwhile")));
    }
  }

  function skip() {
    steps.push({ skipped: skipped++ });
    fill(said);
  }

  async function undo() {
    const { made } = steps.at(-1);
    if (made) await post("decisions", { a: made.a, b: made.b, decision: "undecided" });
    ({ skipped } = steps.pop());
    undone = made;
    fill(said, t("undone"));
  }

  /** Nothing is taken until the next pair is shown, so that no key decides a pair unseen. */
  async function run(step) {
    if (busy) return;
    busy = true;
    try {
      await step();
      await show(results, next);
      results.focus({ preventScroll: true });
      if (results.getBoundingClientRect().top < 0) results.scrollIntoView();
    } catch (error) {
      fill(said, failure(error));
    } finally {
      busy = false;
    }
  }

  const action = (label, key, step, disabled) => h("button", { "aria-keyshortcuts": key, disabled, click: () => run(step) }, h("kbd", null, key), " ", t(label));

  function pressed(event) {
    if (!results.isConnected) return document.removeEventListener("keydown", pressed);
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || event.target.closest("input, select, textarea")) return;
    const key = keyOf(event);
    const target = key === "N" ? results.querySelector("#note") : [...results.querySelectorAll("[aria-keyshortcuts]")].find(button => button.ariaKeyShortcuts === key);
    if (!target) return;
    event.preventDefault();
    if (key === "N") target.focus();
    else target.click();
  }

  document.addEventListener("keydown", pressed);
  const scan = jobPanel("duplicates/scan", "scan", last => {
    scanned = Boolean(last);
    show(results, next);
  });
  return [
    scan,
    h("form", { change: event => event.currentTarget.requestSubmit() },
      h("input", { type: "hidden", name: "view", value: "queue" }),
      field(t("verdict"), chooser("verdict", ["same", "possible"], verdict, "all")), field(t("type"), typeChooser(type)), sourceField(source),
      downloadButton("mergeList", "merges.csv", "decisions")),
    results, said, recent(() => run(() => {})),
  ];
});

function recent(changed) {
  const area = h("div");
  const load = () => show(area, async () => {
    const { decisions } = await get("decisions");
    const forget = ({ a, b }) => post("decisions", { a, b, decision: "undecided" }).then(load).then(changed, error => area.append(failure(error)));
    return list(decisions.slice(-RECENT).reverse().map(made => [
      decisionLine(made), " ", h("button.small", { click: () => forget(made) }, t("undo")),
      h("div.soft.small", null, [when(made.time), !made.stands && t("lapsed"), made.note].filter(Boolean).join(" · ")),
    ])) || h("p.soft", null, t("nothingYet"));
  });
  return h("details.card", { id: "decisions", toggle: event => event.target.open && load() }, h("summary", null, h("h2", null, t("recent"))), area);
}
