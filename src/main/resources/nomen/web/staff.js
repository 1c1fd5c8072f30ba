// What the pages for staff share: the token, a job's progress, and downloads.
import { get, post, request, token } from "./api.js";
import { field, fill, h, notice, toast } from "./dom.js";
import { count, language, t, when } from "./words.js";

const POLL_MILLISECONDS = 400;

/** A page that asks for the token first, and again whenever the server refuses it. */
export const staffPage = (title, build) => parameters => {
  const area = h("div");
  const ask = message => {
    const secret = h("input", { id: "token", type: "password", autocomplete: "off", required: true, "data-focus": true });
    const submit = event => {
      event.preventDefault();
      token.set(secret.value);
      fill(area, build(parameters));
    };
    fill(area, notice(t(message)), h("form", { submit }, field(t("token"), secret, ".wide"), h("button.primary", null, t("enter"))));
    secret.focus();
  };
  area.addEventListener("unauthorized", () => ask("wrongToken"));
  if (token.get()) fill(area, build(parameters));
  else ask("needToken");
  return [h("h1", null, t(title)), area];
};

export const failure = error => h("p.notice.error", { role: "alert" }, error.status ? `${t("refused")} ${error.message}` : t("offline"));

/** Starts and watches a job. `ended` hears of the last finished run: once at first, and after each run. */
export function jobPanel(path, label, ended) {
  const bar = h("progress", { "aria-label": t(label), hidden: true });
  const text = h("span.soft.small", { role: "status" });
  const button = h("button", { id: "start", click: () => watch(post(path)) }, t(label));
  const panel = h("div.row.job", null, button, text, bar);
  let told = false;
  async function watch(asked) {
    try {
      const job = await asked;
      button.disabled = job.running;
      bar.hidden = !job.running;
      Object.assign(bar, { max: Math.max(1, job.total), value: job.done });
      const last = job.last ? `${t("lastRun")}: ${when(job.last.finished)} · ${t("records")}: ${count(job.last.records)}` : t("neverRun");
      const line = job.running ? t("running") : job.failure ? `${t("failed")}: ${job.failure}` : last;
      if (text.textContent !== line) text.textContent = line;
      if (!told || !job.running) ended(job.last);
      told = true;
      if (job.running) setTimeout(() => panel.isConnected && watch(get(path)), POLL_MILLISECONDS);
    } catch (error) {
      button.disabled = false;
      fill(text, failure(error));
      if (error.status === 401) panel.dispatchEvent(new Event("unauthorized", { bubbles: true }));
    }
  }
  watch(get(path));
  return panel;
}

/** A link cannot carry the token. Spreadsheets in the other languages expect semicolons. */
export function downloadButton(label, file, path, parameters) {
  const click = async () => {
    try {
      const reply = await request(path, { ...parameters, format: "csv", separator: language() === "en" ? "," : ";" });
      const href = URL.createObjectURL(await reply.blob());
      h("a", { href, download: file }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      toast(failure(error).textContent);
    }
  };
  return h("button", { id: "download", type: "button", click }, t(label));
}
