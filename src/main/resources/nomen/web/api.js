import { fill, h, query } from "./dom.js";
import { language, t } from "./words.js";

/** The staff token lasts as long as the tab. */
export const token = {
  get: () => sessionStorage.getItem("nomen-token") ?? "",
  set: value => sessionStorage.setItem("nomen-token", value.replace(/[^ -~]/g, "").trim()),
};

export const recordPath = id => "authorities/" + encodeURIComponent(id);

/** The reply of a route. A refusal is thrown with its status and its document. */
export async function get(path, parameters = {}) {
  const headers = token.get() ? { Authorization: "Bearer " + token.get() } : {};
  const reply = await fetch(`api/v1/${path}?${query({ ...parameters, lang: language() })}`, { headers });
  const body = reply.headers.get("Content-Type")?.includes("json") ? await reply.json() : await reply.text();
  if (!reply.ok) throw Object.assign(new Error(body.detail ?? reply.statusText), { status: reply.status, body });
  return body;
}

/** Fills an area with what `load` makes, showing that it is busy or has failed. A later call wins. */
export async function show(area, load) {
  const turn = (area.turn = Symbol());
  area.setAttribute("aria-busy", "true");
  if (!area.hasChildNodes()) fill(area, h("p.soft", null, t("loading")));
  let content;
  try {
    content = await load();
  } catch (error) {
    const retry = h("button", { click: () => show(area, load) }, t("retry"));
    content = h("p.notice.error", { role: "alert" }, error.status ? `${t("refused")} ${error.message}` : t("offline"), " ", retry);
  }
  if (area.turn === turn) {
    area.removeAttribute("aria-busy");
    fill(area, content);
  }
}
