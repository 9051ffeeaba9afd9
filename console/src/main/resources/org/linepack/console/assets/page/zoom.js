/** Zoom and pan for a diagram: by wheel, drag and pinch, by its buttons, and by keys. */

import { html } from "../common/dom.js";

/** @import { Diagram } from "../common/diagram.js" */

const ZOOM_STEP = 1.5;
const MOST_ZOOM = 40;
const PAN_PX = 60;
/** A little closer than whole labels need, so that the neighbours of what was found have room for theirs. */
const CLOSER_WHEN_FOUND = 1.25;

export class Zoomer {
  #diagram;
  #canvas;
  #size = { width: 0, height: 0 };
  #resizes = new ResizeObserver(() => this.#keepView());
  /** @type {d3.ZoomBehavior<HTMLDivElement, unknown>} */
  #behaviour = d3.zoom();

  /**
   * @param {Diagram} diagram
   * @param {string} title
   */
  constructor(diagram, title) {
    this.#diagram = diagram;
    this.#canvas = d3.select(diagram.canvas);
    this.#behaviour.scaleExtent([1, MOST_ZOOM]).on("zoom", ({ transform }) => diagram.look(transform));
    this.#canvas.call(this.#behaviour);
    const described = `${title} diagram. Plus and minus zoom, the arrows pan, and 0 shows all of it.`;
    Object.assign(diagram.canvas, { tabIndex: 0, role: "application", ariaLabel: described });
    diagram.canvas.onkeydown = (event) => this.#press(event);
    diagram.addTools(
      this.#button("+", "+", `Zoom in on the ${title.toLowerCase()}`),
      this.#button("−", "-", `Zoom out of the ${title.toLowerCase()}`),
      this.#button("Fit", "0", `Fit the whole ${title.toLowerCase()}`),
    );
    this.#resizes.observe(diagram.canvas);
  }

  /**
   * Brings an element to the middle, near enough to read.
   * @param {number} place
   */
  goTo(place) {
    if (this.#diagram.canvas.clientWidth === 0) return;
    const { picture } = this.#diagram;
    const { x, y } = picture.anchors(d3.zoomIdentity)[place];
    const near = picture.roomyAt() > 1 ? CLOSER_WHEN_FOUND * picture.roomyAt() : 1;
    this.#behaviour.scaleTo(this.#canvas, Math.max(near, d3.zoomTransform(this.#diagram.canvas).k));
    this.#behaviour.translateTo(this.#canvas, x, y);
  }

  destroy() {
    this.#resizes.disconnect();
  }

  /** @type {(text: string, key: string, label: string) => HTMLElement} */
  #button(text, key, label) {
    const button = html("button", { "aria-label": label, title: `${label} (${key})`, "data-key": key }, text);
    button.onclick = () => this.#move(key)?.();
    return button;
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const move = this.#move(event.key);
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move();
  }

  /** @param {string} key */
  #move(key) {
    const step = PAN_PX / d3.zoomTransform(this.#diagram.canvas).k;
    /** @type {(x: number, y: number) => () => void} */
    const pan = (x, y) => () => this.#behaviour.translateBy(this.#canvas, x, y);
    /** @type {(factor: number) => () => void} */
    const zoom = (factor) => () => this.#behaviour.scaleBy(this.#canvas, factor);
    /** @type {Record<string, (() => void) | undefined>} */
    const moves = {
      "+": zoom(ZOOM_STEP),
      "=": zoom(ZOOM_STEP),
      "-": zoom(1 / ZOOM_STEP),
      0: () => this.#behaviour.transform(this.#canvas, d3.zoomIdentity),
      ArrowLeft: pan(step, 0),
      ArrowRight: pan(-step, 0),
      ArrowUp: pan(0, step),
      ArrowDown: pan(0, -step),
    };
    return moves[key];
  }

  /** The same part of the network stays in view when the canvas changes its size. */
  #keepView() {
    const { clientWidth: width, clientHeight: height } = this.#diagram.canvas;
    if (width === 0 || height === 0) return;
    const { k, x, y } = d3.zoomTransform(this.#diagram.canvas);
    const [across, down] = [width / (this.#size.width || width), height / (this.#size.height || height)];
    this.#size = { width, height };
    this.#behaviour.translateExtent([
      [0, 0],
      [width, height],
    ]);
    this.#behaviour.transform(this.#canvas, d3.zoomIdentity.translate(x * across, y * down).scale(k));
  }
}
