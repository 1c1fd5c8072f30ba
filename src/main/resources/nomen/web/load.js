import { token } from "./api.js";
import { card, field, fill, h, list, notice, query } from "./dom.js";
import { t } from "./words.js";

export function loadPage() {
  const secret = h("input", { id: "token", type: "password", value: token.get(), autocomplete: "off", input: () => token.set(secret.value) });
  const source = h("input", { id: "source" });
  const encoding = h("input", { placeholder: t("detected") });
  const strict = h("input", { type: "checkbox" });
  const results = h("div", { id: "results", "aria-live": "polite" });
  const send = async files => {
    const report = h("div");
    fill(results, token.get() ? report : failure(t("needToken")));
    for (const file of token.get() ? files : []) {
      await upload(file, { source: source.value.trim(), encoding: encoding.value.trim(), strict: strict.checked }, report.appendChild(h("div")));
    }
  };
  const picker = h("input", { id: "file", type: "file", multiple: true, change: () => send([...picker.files]).then(() => (picker.value = "")) });
  const hover = over => event => {
    event.preventDefault();
    zone.classList.toggle("over", over);
    if (event.type === "drop") send([...event.dataTransfer.files]);
  };
  const zone = h("label.drop", { dragover: hover(true), dragleave: hover(false), drop: hover(false) }, t("drop"), picker);
  return [
    h("h1", null, t("loadTitle")),
    h("p.soft", null, t("loadHint")),
    h("div.row", null, field(t("token"), secret, ".wide"), field(t("source"), source), field(t("encoding"), encoding), h("label.tick", null, strict, t("strict"))),
    zone,
    h("p"),
    results,
  ];
}

const failure = text => h("p.notice.error", { role: "alert" }, text);

/** Uses XMLHttpRequest, because fetch does not tell how much has been sent. */
function upload(file, options, area) {
  const bar = h("progress", { max: file.size, value: 0, "aria-label": file.name });
  const stage = notice(`${t("sending")} ${file.name}`);
  const request = new XMLHttpRequest();
  fill(area, stage, bar);
  request.upload.onprogress = event => (bar.value = event.loaded);
  request.upload.onload = () => {
    bar.removeAttribute("value");
    stage.textContent = `${t("indexing")} ${file.name}`;
  };
  request.open("POST", "api/v1/records?" + query(options));
  request.responseType = "json";
  request.setRequestHeader("Authorization", "Bearer " + token.get());
  request.send(file);
  return new Promise(done => {
    request.onloadend = () => {
      const cause = request.status === 401 ? t("wrongToken") : request.response?.detail ?? t("offline");
      done(fill(area, request.status === 200 ? summary(file, request.response) : failure(`${file.name}: ${cause}`)));
    };
  });
}

const summary = (file, report) =>
  card(file.name,
    h("dl", null, ["read", "stored", "deleted", "rejected", "warnings"].map(key => [h("dt", null, t(key + "Count")), h("dd", null, String(report[key]))])),
    h("p"),
    list(report.problems.map(problem => [`${problem.count} × ${problem.cause}`, h("div.soft.small", null, problem.places.join("; "))])));
