/** A network as a picture, or as a table for those who cannot point at it. It knows neither power nor gas. */

import { html, setText, svg } from "./dom.js";
import { LINE_PX, Room } from "./labels.js";

/** @import { Point } from "./labels.js" */

/**
 * How one node or edge looks now.
 * @typedef {object} Mark
 * @property {string} name
 * @property {string[]} label its lines in the picture, if it has room
 * @property {string} reading all that is known of it, for the table and the pointer
 * @property {"normal" | "affected" | "warning" | "trouble" | "out"} level
 * @property {number} stress from 0 to 1; the higher, the darker
 */

/** @typedef {Point & {square: boolean}} Node */
/** @typedef {{from: number, to: number, arrow: boolean}} Edge */

/** What says each level without its colour, from the worst. */
export const SIGNS = { trouble: "▲ ", warning: "◆ ", out: "✕ ", affected: "● ", normal: "" };

const LEVELS = Object.keys(SIGNS);
/** With more nodes than this, only what is not normal is labelled. */
export const MOST_LABELLED = 24;
const INK_STEP_PX = 8;

/** @type {(a: Mark, b: Mark) => number} */
const byLevel = (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level);

/** @type {(a: Point, b: Point, share: number) => Point} */
const between = (a, b, share) => ({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });

export class Diagram {
  #summary = html("span", { class: "reading" });
  #labels = svg("g", { class: "labels" });
  #edgeLayer = svg("g");
  #rows = html("tbody");
  #table = html("div", { class: "scroll", tabindex: 0, hidden: "" }, html("table", {}, this.#rows));
  #canvas = html("div", { class: "canvas" });
  #resizes = new ResizeObserver(() => this.#draw());
  /** @type {Mark[]} */
  #marks = [];
  #nodes;
  #edges;
  /** The nodes' shapes and then the edges', in the order of the marks. */
  #shapes;

  /**
   * @param {HTMLElement} holder
   * @param {{title: string, key: string, nodes: Node[], edges: Edge[], onPick?: (node: number) => void}} network
   */
  constructor(holder, { title, key, nodes, edges, onPick }) {
    this.#nodes = nodes;
    this.#edges = edges;
    const nodeShapes = nodes.map(() => svg("rect", {}, svg("title")));
    const edgeShapes = edges.map(() => svg("path", {}, svg("title")));
    nodeShapes.forEach((shape, n) => (shape.onclick = () => onPick?.(n)));
    this.#shapes = [...nodeShapes, ...edgeShapes];
    const described = { role: "img", "aria-label": `${title} diagram; the Table button lists its values` };
    this.#edgeLayer.append(...edgeShapes);
    this.#canvas.append(svg("svg", described, this.#edgeLayer, ...nodeShapes, this.#labels));
    const heading = html("div", { class: "heading" }, html("h2", {}, title), this.#summary, this.#tableButton(title));
    holder.replaceChildren(heading, this.#canvas, this.#table, html("p", { class: "key" }, key));
    holder.hidden = nodes.length === 0;
    this.#resizes.observe(this.#canvas);
  }

  /**
   * @param {string} summary
   * @param {Mark[]} nodes
   * @param {Mark[]} edges
   */
  show(summary, nodes, edges) {
    setText(this.#summary, summary);
    this.#marks = [...nodes, ...edges];
    this.#draw();
  }

  destroy() {
    this.#resizes.disconnect();
  }

  /** @param {string} title */
  #tableButton(title) {
    const button = html("button", { "aria-pressed": "false", "aria-label": `${title} as a table` }, "Table");
    button.onclick = () => {
      this.#canvas.hidden = this.#table.hidden;
      this.#table.hidden = !this.#canvas.hidden;
      button.ariaPressed = String(this.#canvas.hidden);
      this.#draw();
    };
    return button;
  }

  #draw() {
    if (this.#canvas.hidden) {
      const sorted = this.#marks.toSorted((a, b) => byLevel(a, b) || b.stress - a.stress);
      this.#rows.replaceChildren(...sorted.map(tableRow));
    } else if (this.#marks.length > 0) {
      this.#paint();
    }
  }

  #paint() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const small = this.#nodes.length <= MOST_LABELLED;
    const margin = small ? { x: Math.min(80, width / 7), y: 32 } : { x: 12, y: 10 };
    const radius = small ? 7 : Math.max(1.5, Math.min(5, Math.sqrt((width * height) / this.#nodes.length) / 10));
    const points = this.#nodes.map(({ x, y }) => ({
      x: margin.x + x * (width - 2 * margin.x),
      y: margin.y + y * (height - 2 * margin.y),
    }));
    this.#marks.forEach((mark, n) => {
      const shape = this.#shapes[n];
      const edge = this.#edges[n - points.length];
      shape.setAttribute("class", mark.level);
      shape.style.setProperty("--stress", mark.stress.toFixed(2));
      shape.style.setProperty("--radius", `${radius}px`);
      setText(shape.children[0], `${mark.name}: ${mark.reading}`);
      // A parallel line lies on the same path, and would hide the one that is in trouble.
      if (edge && mark.level !== "normal") this.#edgeLayer.append(shape);
      const geometry = edge
        ? edgePath(points[edge.from], points[edge.to], edge.arrow)
        : box(points[n], radius, this.#nodes[n].square);
      for (const [name, value] of Object.entries(geometry)) shape.setAttribute(name, String(value));
    });
    const marked = points.filter((_, n) => this.#marks[n].level !== "normal");
    const room = small
      ? new Room({ width, height }, points, this.#ink(points))
      : new Room({ width, height }, marked, points);
    const anchors = [...points, ...this.#edges.map(({ from, to }) => between(points[from], points[to], 0.5))];
    const labelled = this.#marks
      .map((mark, n) => ({ mark, anchor: anchors[n], gapPx: n < points.length ? radius + 4 : 5 }))
      .filter(({ mark }) => mark.label.length > 0 && (small || mark.level !== "normal"))
      .sort((a, b) => byLevel(a.mark, b.mark));
    this.#labels.replaceChildren(...labelled.map(({ mark, anchor, gapPx }) => label(room, mark, anchor, gapPx)));
  }

  /** @param {Point[]} points */
  #ink(points) {
    return this.#edges.flatMap(({ from, to }) => {
      const steps = Math.ceil(Math.hypot(points[to].x - points[from].x, points[to].y - points[from].y) / INK_STEP_PX);
      return Array.from({ length: steps + 1 }, (_, n) => between(points[from], points[to], n / steps));
    });
  }
}

/**
 * @param {Point} centre
 * @param {number} radius
 * @param {boolean} square
 */
function box({ x, y }, radius, square) {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, rx: square ? 0 : radius };
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {boolean} arrow
 */
function edgePath(from, to, arrow) {
  const line = `M${from.x} ${from.y}L${to.x} ${to.y}`;
  if (!arrow) return { d: line };
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const middle = between(from, to, 0.5);
  const corner = (/** @type {number} */ turn) =>
    `${middle.x + 6 * Math.cos(angle + turn)} ${middle.y + 6 * Math.sin(angle + turn)}`;
  return { d: `${line}M${corner(0)}L${corner(2.2)}L${corner(-2.2)}Z` };
}

/**
 * @param {Room} room
 * @param {Mark} mark
 * @param {Point} anchor
 * @param {number} gapPx
 */
function label(room, mark, anchor, gapPx) {
  const place = room.take(anchor, gapPx, [SIGNS[mark.level] + mark.label[0], ...mark.label.slice(1)]);
  // With no room for words, the sign alone still says what the colour does.
  if (!place) return svg("text", { class: mark.level, x: anchor.x + gapPx - 3, y: anchor.y + 4 }, SIGNS[mark.level]);
  const x = place.x + (place.width * (1 - place.right)) / 2;
  const align = ["end", "middle", "start"][place.right + 1];
  const spans = place.lines.map((line, n) => svg("tspan", { x, y: place.y + (n + 0.8) * LINE_PX }, line));
  return svg("text", { class: mark.level, "text-anchor": align }, ...spans);
}

/** @param {Mark} mark */
function tableRow({ level, name, reading }) {
  return html("tr", { class: level }, html("th", { scope: "row" }, SIGNS[level] + name), html("td", {}, reading));
}
