import { token } from "./api.js";
import { changeTable } from "./changes.js";
import { card, field, fill, h, list, notice, query } from "./dom.js";
import { count, t } from "./words.js";

const COUNTS = ["read", "added", "changed", "unchanged", "deleted", "removed", "rejected", "warnings"];

export function loadPage() {
  const secret = h("input", { id: "token", type: "password", value: token.get(), autocomplete: "off", input: () => token.set(secret.value) });
  const source = h("input", { id: "source" });
  const encoding = h("input", { placeholder: t("detected") });
  const strict = h("input", { type: "checkbox" });
  const replace = h("input", { id: "replace", type: "checkbox" });
  const results = h("div", { id: "results", "aria-live": "polite" });
  const chosen = () => ({ source: source.value.trim(), encoding: encoding.value.trim(), strict: strict.checked, replace: replace.checked });
  let waiting = [];
  let previewed;

  /** The dry run of each file, and then the offer to load those that passed, with the same options. */
  async function preview(files) {
    waiting = files;
    const options = chosen();
    previewed = token.get() + query(options);
    const refusal = !token.get() ? "needToken" : options.replace && files.length > 1 && "replaceByOne";
    if (refusal) return fill(results, failure(t(refusal)));
    const passed = await send(files, { ...options, dryRun: true });
    const cancel = () => {
      waiting = [];
      fill(results);
    };
    const load = () => {
      waiting = [];
      send(passed, options);
    };
    if (passed.length) {
      results.prepend(notice(t("previewHint")), h("div.row", null, h("button.primary", { id: "confirm", click: load }, t("loadNow")), h("button", { click: cancel }, t("cancel"))));
    }
  }

  /** Gives the files that were accepted; none if other results have taken this run's place. */
  async function send(files, options) {
    const report = h("div");
    const accepted = [];
    fill(results, report);
    for (const file of files) {
      if (await upload(file, options, report.appendChild(h("div")))) accepted.push(file);
    }
    return report.isConnected ? accepted : [];
  }

  const pick = () => {
    if (picker.files.length) preview([...picker.files]);
    picker.value = "";
  };
  const picker = h("input", { id: "file", type: "file", multiple: true, change: pick });
  const hover = over => event => {
    event.preventDefault();
    zone.classList.toggle("over", over);
    if (event.type === "drop") preview([...event.dataTransfer.files]);
  };
  const zone = h("label.drop", { dragover: hover(true), dragleave: hover(false), drop: hover(false) }, t("drop"), picker);
  return [
    h("h1", null, t("loadTitle")),
    h("p.soft", null, t("loadHint")),
    h("div.row", { change: () => waiting.length && previewed !== token.get() + query(chosen()) && preview(waiting) },
      field(t("token"), secret, ".wide"), field(t("source"), source), field(t("encoding"), encoding), h("label.tick", null, strict, t("strict")), h("label.tick", null, replace, t("replace"))),
    zone,
    h("p"),
    results,
  ];
}

const failure = text => h("p.notice.error", { role: "alert" }, text);

/** Uses XMLHttpRequest, because fetch does not tell how much has been sent. Gives whether the file was accepted. */
function upload(file, options, area) {
  const bar = h("progress", { max: file.size, value: 0, "aria-label": file.name });
  const stage = notice(`${t("sending")} ${file.name}`);
  const request = new XMLHttpRequest();
  fill(area, stage, bar);
  request.upload.onprogress = event => (bar.value = event.loaded);
  request.upload.onload = () => {
    bar.removeAttribute("value");
    stage.textContent = `${t(options.dryRun ? "comparing" : "indexing")} ${file.name}`;
  };
  request.open("POST", "api/v1/records?" + query(options));
  request.responseType = "json";
  request.setRequestHeader("Authorization", "Bearer " + token.get());
  request.send(file);
  return new Promise(done => {
    request.onloadend = () => {
      const cause = request.status === 401 ? t("wrongToken") : request.response?.detail ?? t("offline");
      fill(area, request.status === 200 ? summary(file, request.response) : failure(`${file.name}: ${cause}`));
      done(request.status === 200);
    };
  });
}

const summary = (file, report) =>
  card(`${file.name} · ${t(report.dryRun ? "preview" : "loaded")}`,
    h("dl.counts", null, COUNTS.map(key => h("div", null, h("dt", null, t(key + "Count")), h("dd", null, count(report[key]))))),
    list(report.problems.map(problem => [h("span", { lang: "en" }, `${problem.count} × ${problem.cause}`), h("div.soft.small", { lang: "en" }, problem.places.join("; "))])),
    report.dryRun && report.examples.length > 0 && [h("p.soft.small", null, t("examples")), changeTable(report.examples)]);
