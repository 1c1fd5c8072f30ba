import { address, h, name } from "./dom.js";

/** These stand before the heading; all others after it. */
const BEFORE = new Set(["earlier-name", "real-name", "secular-name", "name-before-marriage", "parent", "progenitor", "founder", "larger-body", "broader-term", "group", "owner"]);
const SHOWN = 10;

/** The record among its related names, each a link if it has a record; nothing if there are none. */
export function diagram(record) {
  const targets = [...record.see, ...record.seeAlso];
  if (!targets.length) return null;
  const before = targets.filter(target => BEFORE.has(target.relation));
  const after = targets.filter(target => !BEFORE.has(target.relation));
  if (!before.length) before.push(...after.splice(0, Math.floor(after.length / 2)));
  const centre = h("div.node.centre", null, name(record.heading));
  centre.classList.toggle("has-before", before.length > 0);
  centre.classList.toggle("has-after", after.length > 0);
  return h("div.diagram", null, side("before", before), centre, side("after", after));
}

function side(place, targets) {
  const items = targets.map((target, position) =>
    h("li", { hidden: position >= SHOWN / 2 },
      h(target.id ? "a.node" : "span.node", { href: target.id && address({ id: target.id }) }, h("small", null, target.phrase), name(target.heading))));
  const reveal = event => {
    items.forEach(item => (item.hidden = false));
    event.target.closest("li").remove();
  };
  return h("ul." + place, null, items, targets.length > SHOWN / 2 && h("li", null, h("button", { click: reveal }, `+ ${targets.length - SHOWN / 2}`)));
}
