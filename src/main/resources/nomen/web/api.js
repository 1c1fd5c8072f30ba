import { fill, h, query } from "./dom.js";
import { language, t } from "./words.js";

/** The staff token lasts as long as the tab. */
export const token = {
  get: () => sessionStorage.getItem("nomen-token") ?? "",
  set: value => sessionStorage.setItem("nomen-token", value.replace(/[^ -~]/g, "").trim()),
};

export const recordPath = id => "authorities/" + encodeURIComponent(id);

/** A route's response. A refusal is thrown with its status and its document. */
export async function request(path, parameters = {}, options = {}) {
  const headers = token.get() ? { Authorization: "Bearer " + token.get() } : {};
  const reply = await fetch(`api/v1/${path}?${query({ ...parameters, lang: language() })}`, { headers, ...options });
  if (reply.ok) return reply;
  const body = await content(reply);
  throw Object.assign(new Error(body.detail ?? reply.statusText), { status: reply.status, body });
}

const content = reply => (reply.headers.get("Content-Type")?.includes("json") ? reply.json() : reply.text());

export const get = (path, parameters) => request(path, parameters).then(content);

export const post = (path, body) => request(path, {}, { method: "POST", body: JSON.stringify(body) }).then(content);

/** Fills an area with what `load` makes, showing that it is busy or has failed. A later call wins. */
export async function show(area, load) {
  const turn = (area.turn = Symbol());
  area.setAttribute("aria-busy", "true");
  if (!area.hasChildNodes()) fill(area, h("p.soft", null, t("loading")));
  let made;
  try {
    made = await load();
  } catch (error) {
    if (error.status === 401) area.dispatchEvent(new Event("unauthorized", { bubbles: true }));
    const retry = h("button", { click: () => show(area, load) }, t("retry"));
    made = h("p.notice.error", { role: "alert" }, error.status ? `${t("refused")} ${error.message}` : t("offline"), " ", retry);
  }
  if (area.turn === turn) {
    area.removeAttribute("aria-busy");
    fill(area, made);
  }
}
