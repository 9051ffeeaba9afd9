/** Both networks with some elements marked, in the view that the reader chooses. */

import { Diagram } from "../common/diagram.js";
import { html } from "../common/dom.js";

/** @import { Mark } from "../common/marks.js" */
/** @import { Edge, Node } from "../common/picture.js" */

const MOST_NODES_IN_A_SMALL_FRAME = 24;

/** @typedef {{name: string, label: string}} Named */

/**
 * @typedef {object} Network
 * @property {string} title
 * @property {string} key
 * @property {(Node & Named)[]} nodes
 * @property {(Edge & Named)[]} edges
 * @property {{summary: string, marks: Record<number, Pick<Mark, "label" | "reading" | "level">>}[]} views whose marks
 *   are by place among the nodes and then the edges
 */

/** @typedef {{heading: string, labels: string[], unmarked: string}} Views */

/**
 * @param {HTMLElement} holder
 * @param {Network[]} networks
 * @param {Views} views
 */
export function drawNetworks(holder, networks, { heading, labels, unmarked }) {
  const frames = networks.map(({ nodes }) =>
    html("div", { class: nodes.length > MOST_NODES_IN_A_SMALL_FRAME ? "diagram large" : "diagram" }),
  );
  const buttons = labels.map((label) => html("button", {}, label));
  if (buttons.length > 1) holder.append(html("div", { class: "views", role: "group" }, heading, ...buttons));
  holder.append(html("div", { class: "diagrams" }, ...frames));
  const diagrams = networks.map((network, n) => new Diagram(frames[n], network));
  const choose = (/** @type {number} */ view) => {
    buttons.forEach((button, n) => (button.ariaPressed = String(n === view)));
    diagrams.forEach((diagram, n) => show(diagram, networks[n], view, unmarked));
  };
  buttons.forEach((button, view) => (button.onclick = () => choose(view)));
  choose(0);
}

/**
 * @param {Diagram} diagram
 * @param {Network} network
 * @param {number} view
 * @param {string} unmarked
 */
function show(diagram, { nodes, edges, views }, view, unmarked) {
  const { summary, marks } = views[view];
  /** @type {Mark[]} */
  const all = [...nodes, ...edges].map(({ name, label }, place) =>
    place in marks
      ? { name, stress: 1, ...marks[place] }
      : { name, label: label ? [label] : [], reading: unmarked, level: "normal", stress: 0 },
  );
  diagram.show(summary, all.slice(0, nodes.length), all.slice(nodes.length));
}
