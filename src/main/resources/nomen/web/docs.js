// A form for each operation in openapi.json.
import { show } from "./api.js";
import { badge, field, h, query } from "./dom.js";

show(document.getElementById("routes"), async () => {
  const { paths, components } = await (await fetch("openapi.json")).json();
  const resolve = parameter => components.parameters[parameter.$ref?.split("/").pop()] ?? parameter;
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => form(method.toUpperCase(), path, operation, (operation.parameters ?? []).map(resolve))));
});

function form(method, path, operation, parameters) {
  const boxes = parameters.map(parameter => h("input", { name: parameter.name, required: parameter.required, title: parameter.description, placeholder: parameter.schema.enum?.join(", ") }));
  const token = operation.security && h("input", { type: "password", autocomplete: "off" });
  const body = operation.requestBody && h("textarea", { rows: 4 });
  const reply = h("div");
  const submit = event => {
    event.preventDefault();
    const given = place => Object.fromEntries(parameters.flatMap((parameter, i) => (parameter.in === place ? [[parameter.name, boxes[i].value]] : [])));
    const url = "." + path.replace(/\{(\w+)\}/g, (_, key) => encodeURIComponent(given("path")[key])) + "?" + query(given("query"));
    const headers = { ...(token?.value && { Authorization: "Bearer " + token.value }), ...(body && { "Content-Type": Object.keys(operation.requestBody.content)[0] }) };
    show(reply, async () => {
      const answer = await fetch(url, { method, headers, body: body?.value });
      const text = await answer.text();
      const isJson = text && answer.headers.get("Content-Type")?.includes("json");
      return h("pre", null, `${method} ${url.slice(1)}\n${answer.status}\n\n${isJson ? JSON.stringify(JSON.parse(text), null, 2) : text}`);
    });
  };
  return h("details.card", { id: operation.operationId },
    h("summary", null, badge(method), h("b", null, path), " ", h("span.soft.small", null, operation.summary)),
    h("form", { submit }, boxes.map(box => field(box.name, box)), token && field("staff token", token), body && field("body", body, ".wide"), h("button.primary", null, "Send")),
    reply);
}
