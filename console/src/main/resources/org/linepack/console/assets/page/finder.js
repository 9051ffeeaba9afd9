/** The box that finds an element of either network by its name. */

import { byId, html, setText } from "../common/dom.js";

/** @import { Setup } from "./types.js" */

/**
 * Something with a name, and its place in each diagram that shows it.
 * @typedef {{kind: string, id: string, grid?: number, pipeline?: number}} Findable
 */

/** @param {Findable} element */
const fullName = ({ kind, id }) => `${kind} ${id}`;

export class Finder {
  #box = byId("find", HTMLInputElement);
  #count = byId("found", HTMLElement);
  #elements;
  #onFound;
  /** Which of the matches is shown, or -1 before the first. */
  #shown = -1;

  /**
   * @param {Setup} setup
   * @param {(found: Findable | undefined) => void} onFound
   */
  constructor(setup, onFound) {
    this.#elements = findables(setup);
    this.#onFound = onFound;
    byId("findable", HTMLElement).replaceChildren(...this.#elements.map((e) => html("option", { value: fullName(e) })));
    this.clear();
    this.#box.oninput = (event) => {
      this.#shown = -1;
      setText(this.#count, "");
      const suggestionTaken = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
      if (suggestionTaken || this.#box.value === "") this.#next();
    };
    this.#box.onkeydown = ({ key }) => {
      if (key === "Enter") this.#next();
    };
    document.onkeydown = (event) => {
      if (
        event.key !== "/" ||
        (event.target instanceof Element && event.target.closest("input:not([type=range]), select, dialog"))
      )
        return;
      event.preventDefault();
      this.#box.focus();
      this.#box.select();
    };
  }

  clear() {
    this.#box.value = "";
    this.#shown = -1;
    setText(this.#count, "");
  }

  #next() {
    const text = this.#box.value.trim().toLowerCase();
    const found = text ? matches(this.#elements, text) : [];
    this.#shown = found.length > 0 ? (this.#shown + 1) % found.length : -1;
    const several = found.length > 1 ? `${this.#shown + 1} of ${found.length}` : "";
    setText(this.#count, text && found.length === 0 ? "No match" : several);
    this.#onFound(found[this.#shown]);
  }
}

/**
 * Those of exactly this name, or if there is none, those whose names contain it.
 * @param {Findable[]} elements
 * @param {string} text in lower case
 */
function matches(elements, text) {
  const exact = elements.filter((e) => [e.id, fullName(e)].some((name) => name.toLowerCase() === text));
  return exact.length > 0 ? exact : elements.filter((e) => fullName(e).toLowerCase().includes(text));
}

/** @type {(setup: Setup) => Findable[]} */
function findables({ buses, lines, units, farms, batteries, junctions, links, suppliers }) {
  return [
    ...units.map(({ id, bus, junction }) => ({ kind: "unit", id, grid: bus, pipeline: junction ?? undefined })),
    ...batteries.map(({ id, bus }) => ({ kind: "battery", id, grid: bus })),
    ...farms.map(({ id, bus }) => ({ kind: "farm", id, grid: bus })),
    ...suppliers.map(({ id, junction }) => ({ kind: "supplier", id, pipeline: junction })),
    ...junctions.map(({ id }, j) => ({ kind: "junction", id, pipeline: j })),
    ...links.map(({ id, kind }, l) => ({ kind, id, pipeline: junctions.length + l })),
    ...buses.map(({ id }, b) => ({ kind: "bus", id, grid: b })),
    ...lines.map(({ id }, l) => ({ kind: "line", id, grid: buses.length + l })),
  ];
}
