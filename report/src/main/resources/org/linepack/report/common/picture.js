/** Draws a network at any magnification. Shapes and words keep their size, so a closer look has room for more words. */

import { setText, svg } from "./dom.js";
import { LINE_PX, Room } from "./labels.js";
import { byLevel, SIGNS } from "./marks.js";

/** @import { Place, Point } from "./labels.js" */
/** @import { Mark } from "./marks.js" */

/** @typedef {Point & {square: boolean}} Node */
/** @typedef {{from: number, to: number, arrow: boolean}} Edge */
/** @typedef {Point & {k: number}} Zoom a point p of the whole picture is drawn at k·p + (x, y) */

/** With less of the picture than this for each node, what is normal has only its brief label. In square pixels. */
const ROOMY_PX2 = 7000;
/** These are labelled only as far as there is room. Load is shed at many buses at once, and would hide its causes. */
const PLAIN_LEVELS = ["normal", "shed"];
const INK_STEP_PX = 8;
const RING_PX = 5;

/** @type {(a: Point, b: Point, share: number) => Point} */
const between = (a, b, share) => ({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });

/** An element's place is its index among the nodes and then the edges. */
export class Picture {
  #labels = svg("g", { class: "labels" });
  #rings = svg("g", { class: "rings" });
  #edgeLayer = svg("g");
  #canvas;
  #nodes;
  #edges;
  #shapes;

  /**
   * @param {HTMLElement} canvas
   * @param {{title: string, nodes: Node[], edges: Edge[], onPick?: (place: number) => void}} network
   */
  constructor(canvas, { title, nodes, edges, onPick }) {
    this.#canvas = canvas;
    this.#nodes = nodes;
    this.#edges = edges;
    const nodeShapes = nodes.map(() => svg("rect", {}, svg("title")));
    const edgeShapes = edges.map(() => svg("path", {}, svg("title")));
    this.#shapes = [...nodeShapes, ...edgeShapes];
    this.#shapes.forEach((shape, place) => (shape.onclick = () => onPick?.(place)));
    this.#edgeLayer.append(...edgeShapes);
    const described = { role: "img", "aria-label": `${title} diagram; the Table button lists its values` };
    canvas.append(svg("svg", described, this.#edgeLayer, this.#rings, ...nodeShapes, this.#labels));
  }

  /** How many times it must be magnified for every element to have its whole label. */
  roomyAt() {
    return Math.sqrt((ROOMY_PX2 * this.#nodes.length) / (this.#canvas.clientWidth * this.#canvas.clientHeight));
  }

  /**
   * The middle of each element, by place.
   * @param {Zoom} zoom
   */
  anchors(zoom) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const margin = this.roomyAt() <= 1 ? { x: Math.min(80, width / 7), y: 32 } : { x: 24, y: 16 };
    const points = this.#nodes.map(({ x, y }) => ({
      x: zoom.x + zoom.k * (margin.x + x * (width - 2 * margin.x)),
      y: zoom.y + zoom.k * (margin.y + y * (height - 2 * margin.y)),
    }));
    return [...points, ...this.#edges.map(({ from, to }) => between(points[from], points[to], 0.5))];
  }

  /**
   * @param {Mark[]} marks by place
   * @param {Zoom} zoom
   * @param {number} chosen the place to ring, or -1
   */
  paint(marks, zoom, chosen) {
    const anchors = this.anchors(zoom);
    const roominess = zoom.k / this.roomyAt();
    const radius = Math.max(1.5, Math.min(7, 8 * roominess));
    marks.forEach((mark, place) => this.#shape(place, mark, anchors, radius));
    const ringed = anchors.filter((_, place) => place === chosen);
    this.#rings.replaceChildren(...ringed.map(({ x, y }) => svg("circle", { cx: x, cy: y, r: radius + RING_PX })));
    this.#label(marks, anchors, { radius, roomy: roominess >= 1, chosen });
  }

  /** @type {(place: number, mark: Mark, anchors: Point[], radius: number) => void} */
  #shape(place, mark, anchors, radius) {
    const shape = this.#shapes[place];
    const edge = this.#edges[place - this.#nodes.length];
    shape.setAttribute("class", mark.level);
    shape.style.setProperty("--stress", mark.stress.toFixed(2));
    shape.style.setProperty("--radius", `${radius}px`);
    setText(shape.children[0], `${mark.name}: ${mark.reading}`);
    // A parallel line lies on the same path, and would hide the one that is in trouble.
    if (edge && mark.level !== "normal") this.#edgeLayer.append(shape);
    const geometry = edge
      ? edgePath(anchors[edge.from], anchors[edge.to], edge.arrow)
      : box(anchors[place], radius, this.#nodes[place].square);
    for (const [name, value] of Object.entries(geometry)) shape.setAttribute(name, String(value));
  }

  /** @type {(marks: Mark[], anchors: Point[], look: {radius: number, roomy: boolean, chosen: number}) => void} */
  #label(marks, anchors, { radius, roomy, chosen }) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const inView = (/** @type {Point} */ { x, y }) => x >= 0 && y >= 0 && x <= width && y <= height;
    const points = anchors.slice(0, this.#nodes.length);
    const room = new Room({ width, height }, points.filter(inView), radius, this.#ink(points).filter(inView));
    const wanted = marks
      .map((mark, place) => ({
        ...mark,
        anchor: anchors[place],
        isNode: place < points.length,
        ringed: place === chosen,
      }))
      .filter(({ anchor }) => inView(anchor))
      .sort((a, b) => Number(b.ringed) - Number(a.ringed) || byLevel(a, b) || b.label.length - a.label.length);
    const texts = wanted.flatMap(({ name, label, brief, level, anchor, isNode, ringed }) => {
      const gapPx = ringed ? radius + RING_PX + 2 : isNode ? radius + 3 : 5;
      const urgent = ringed || (label.length > 0 && !PLAIN_LEVELS.includes(level));
      if (!urgent && (label.length === 0 || !(roomy || brief))) return [];
      const [first = name, ...rest] = label;
      const whole = [[SIGNS[level] + first, ...rest], ...(rest.length > 0 ? [[SIGNS[level] + first]] : [])];
      const short = [(urgent ? SIGNS[level] : SIGNS[level].trim()) + (brief ?? first)];
      const place = room.take(anchor, gapPx, urgent || roomy ? [...whole, short] : [short], urgent);
      if (place) return words(place, anchor, ringed ? `${level} chosen` : level);
      // With no room for words, the sign alone still says what the colour does.
      const sign = { class: `${level} sign`, x: anchor.x + gapPx - 3, y: anchor.y + 4 };
      return level === "normal" ? [] : [svg("text", sign, SIGNS[level])];
    });
    this.#labels.replaceChildren(...texts);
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
 * @param {Place} place
 * @param {Point} anchor
 * @param {string} classes
 */
function words(place, anchor, classes) {
  const x = place.x + (place.width * (1 - place.right)) / 2;
  const align = ["end", "middle", "start"][place.right + 1];
  const spans = place.lines.map((line, n) => svg("tspan", { x, y: place.y + (n + 0.8) * LINE_PX }, line));
  const text = svg("text", { class: classes, "text-anchor": align }, ...spans);
  const y2 = Math.max(place.y, Math.min(anchor.y, place.y + place.height));
  return place.afar ? [svg("line", { class: classes, x1: anchor.x, y1: anchor.y, x2: x, y2 }), text] : [text];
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
