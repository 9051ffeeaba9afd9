/** Both networks with the elements that bind, for all episodes together or for the one that is chosen. */

import { Diagram, MOST_LABELLED } from "../common/diagram.js";
import { html } from "../common/dom.js";

/** @import { Edge, Mark, Node } from "../common/diagram.js" */

/** @typedef {{name: string, label: string}} Named */

/**
 * @typedef {object} Network
 * @property {string} title
 * @property {string} key
 * @property {(Node & Named)[]} nodes
 * @property {(Edge & Named)[]} edges
 * @property {{summary: string, marks: Record<number, Pick<Mark, "label" | "reading" | "level">>}[]} views the first is
 *   of all episodes; its marks are by place among the nodes and then the edges
 */

/**
 * @param {HTMLElement} holder
 * @param {Network[]} networks
 */
export function drawNetworks(holder, networks) {
  const frames = networks.map(({ nodes }) =>
    html("div", { class: nodes.length > MOST_LABELLED ? "diagram large" : "diagram" }),
  );
  const buttons = networks[0].views.map((_, view) => html("button", {}, view === 0 ? "All" : String(view)));
  if (buttons.length > 1) holder.append(html("div", { class: "views", role: "group" }, "Episode", ...buttons));
  holder.append(html("div", { class: "diagrams" }, ...frames));
  const diagrams = networks.map((network, n) => new Diagram(frames[n], network));
  const choose = (/** @type {number} */ view) => {
    buttons.forEach((button, n) => (button.ariaPressed = String(n === view)));
    diagrams.forEach((diagram, n) => show(diagram, networks[n], view));
  };
  buttons.forEach((button, view) => (button.onclick = () => choose(view)));
  choose(0);
}

/**
 * @param {Diagram} diagram
 * @param {Network} network
 * @param {number} view
 */
function show(diagram, { nodes, edges, views }, view) {
  const { summary, marks } = views[view];
  /** @type {Mark[]} */
  const all = [...nodes, ...edges].map(({ name, label }, place) =>
    place in marks
      ? { name, stress: 1, ...marks[place] }
      : { name, label: label ? [label] : [], reading: "does not bind", level: "normal", stress: 0 },
  );
  diagram.show(summary, all.slice(0, nodes.length), all.slice(nodes.length));
}
