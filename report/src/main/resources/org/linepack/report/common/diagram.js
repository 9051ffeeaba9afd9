/** A network as a picture, or as a table for those who cannot point at it. It knows neither power nor gas. */

import { html, setText } from "./dom.js";
import { byLevel, SIGNS } from "./marks.js";
import { Picture } from "./picture.js";

/** @import { Mark } from "./marks.js" */
/** @import { Edge, Node, Zoom } from "./picture.js" */

export class Diagram {
  /** What holds the picture. */
  canvas = html("div", { class: "canvas" });
  #summary = html("span", { class: "reading" });
  #caption = html("p", { class: "key" });
  #rows = html("tbody");
  #table = html("div", { class: "scroll", tabindex: 0, hidden: "" }, html("table", {}, this.#rows));
  #resizes = new ResizeObserver(() => this.#draw());
  /** @type {Mark[]} */
  #marks = [];
  /** @type {Zoom} */
  #zoom = { k: 1, x: 0, y: 0 };
  #chosen = -1;
  #key;

  /**
   * @param {HTMLElement} holder
   * @param {{title: string, key: string, nodes: Node[], edges: Edge[], onPick?: (place: number) => void}} network
   */
  constructor(holder, network) {
    const { title, key, nodes } = network;
    this.#key = key;
    this.picture = new Picture(this.canvas, network);
    const heading = html("div", { class: "heading" }, html("h2", {}, title), this.#summary, this.#tableButton(title));
    holder.replaceChildren(heading, this.canvas, this.#table, this.#caption);
    holder.hidden = nodes.length === 0;
    this.#resizes.observe(this.canvas);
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

  /** @param {Zoom} zoom */
  look(zoom) {
    this.#zoom = zoom;
    this.#draw();
  }

  /**
   * Rings an element, puts it first in the table, and gives its whole reading in place of the key.
   * @param {number} place among the nodes and then the edges, or -1 for none
   */
  choose(place) {
    this.#chosen = place;
    this.#table.scrollTop = 0;
    this.#draw();
  }

  /** @param {HTMLElement[]} buttons for the heading */
  addTools(...buttons) {
    this.#summary.after(...buttons);
  }

  destroy() {
    this.#resizes.disconnect();
  }

  /** @param {string} title */
  #tableButton(title) {
    const button = html(
      "button",
      { class: "as-table", "aria-pressed": "false", "aria-label": `${title} as a table` },
      "Table",
    );
    button.onclick = () => {
      this.canvas.hidden = this.#table.hidden;
      this.#table.hidden = !this.canvas.hidden;
      button.ariaPressed = String(this.canvas.hidden);
      this.#draw();
    };
    return button;
  }

  #draw() {
    /** @type {Mark | undefined} */
    const chosen = this.#marks[this.#chosen];
    setText(this.#caption, chosen ? `${SIGNS[chosen.level]}${chosen.name}: ${chosen.reading}` : this.#key);
    this.#caption.classList.toggle("chosen", Boolean(chosen));
    if (this.canvas.hidden) {
      const sorted = this.#marks.toSorted(
        (a, b) => Number(b === chosen) - Number(a === chosen) || byLevel(a, b) || b.stress - a.stress,
      );
      this.#rows.replaceChildren(...sorted.map(tableRow));
    } else if (this.#marks.length > 0 && this.canvas.clientWidth > 0) {
      this.picture.paint(this.#marks, this.#zoom, this.#chosen);
    }
  }
}

/** @param {Mark} mark */
function tableRow({ level, name, reading }) {
  return html("tr", { class: level }, html("th", { scope: "row" }, SIGNS[level] + name), html("td", {}, reading));
}
