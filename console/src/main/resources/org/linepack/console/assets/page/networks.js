/** The grid's and the pipeline's diagrams, and the ways of getting about in them. */

import { Diagram } from "../common/diagram.js";
import { byId, html } from "../common/dom.js";
import { fixed } from "../common/format.js";
import { busMarks, junctionMarks, lineMarks, linkMarks, unmeasured } from "./elements.js";
import { Finder } from "./finder.js";
import { sum } from "./readings.js";
import { Zoomer } from "./zoom.js";

/** @import { Interval, Setup } from "./types.js" */

/** @typedef {"grid" | "pipeline"} Side */
/** @typedef {Omit<ConstructorParameters<typeof Diagram>[1], "onPick">} Network */

/** @type {Side[]} */
const SIDES = ["grid", "pipeline"];

export class Networks {
  #setup;
  #onPickJunction;
  #finder;
  #sides;

  /**
   * @param {Setup} setup
   * @param {(junction: number) => void} onPickJunction
   */
  constructor(setup, onPickJunction) {
    this.#setup = setup;
    this.#onPickJunction = onPickJunction;
    this.#sides = { grid: this.#add("grid", grid(setup)), pipeline: this.#add("pipeline", pipeline(setup)) };
    this.#finder = new Finder(setup, (found) => {
      const shown = SIDES.filter((side) => found?.[side] !== undefined);
      if (found && !shown.some((side) => byId(side, HTMLElement).checkVisibility())) enlarge(undefined);
      this.#choose(found ?? {});
      shown.forEach((side) => this.#sides[side].zoomer.goTo(found?.[side] ?? 0));
    });
    enlarge(undefined);
  }

  /** @param {Interval | undefined} now */
  show(now) {
    const setup = this.#setup;
    const [power, gas] = SIDES.map((side) => this.#sides[side].diagram);
    if (!now) {
      power.show("", setup.buses.map(unmeasured), setup.lines.map(unmeasured));
      gas.show("", setup.junctions.map(unmeasured), setup.links.map(unmeasured));
      return;
    }
    power.show(`load ${fixed(now.demandMw, 0)} MW`, busMarks(setup, now), lineMarks(setup, now));
    const summary = `supply ${fixed(sum(now.supplyKgPerS), 1)} kg/s`;
    gas.show(summary, junctionMarks(setup, now), linkMarks(setup, now));
  }

  destroy() {
    for (const { diagram, zoomer } of Object.values(this.#sides)) {
      diagram.destroy();
      zoomer.destroy();
    }
  }

  /**
   * @param {Side} side
   * @param {Network} network
   */
  #add(side, network) {
    const holder = byId(side, HTMLElement);
    const pick = (/** @type {number} */ place) => {
      this.#finder.clear();
      this.#choose({ [side]: place });
    };
    const diagram = new Diagram(holder, { ...network, onPick: pick });
    holder.style.flexGrow = String(Math.cbrt(network.nodes.length));
    const larger = html("button", { class: "enlarge", "aria-label": `Enlarge the ${side}` }, "Enlarge");
    larger.onclick = () => enlarge(holder.classList.contains("enlarged") ? undefined : side);
    diagram.addTools(larger);
    diagram.canvas.onclick = ({ target }) => {
      if (target instanceof SVGSVGElement) pick(-1);
    };
    return { diagram, zoomer: new Zoomer(diagram, network.title) };
  }

  /** @param {Partial<Record<Side, number>>} places */
  #choose(places) {
    SIDES.forEach((side) => this.#sides[side].diagram.choose(places[side] ?? -1));
    const place = places.pipeline ?? -1;
    if (place in this.#setup.junctions) this.#onPickJunction(place);
  }
}

/**
 * Gives one diagram the room of the other and of the charts.
 * @param {Side | undefined} chosen
 */
export function enlarge(chosen) {
  for (const side of SIDES) {
    const holder = byId(side, HTMLElement);
    holder.classList.toggle("enlarged", side === chosen);
    holder.querySelector(".enlarge")?.setAttribute("aria-pressed", String(side === chosen));
  }
}

/** @type {(setup: Setup) => Network} */
function grid({ buses, lines, units, farms, batteries }) {
  const generating = new Set([...units, ...farms, ...batteries].map(({ bus }) => bus));
  const tanks = units.some(({ tankMwh }) => tankMwh !== null);
  return {
    title: "Grid",
    key: `Square: generation. Heavy: loaded. ◆ at limit${tanks ? ", off gas" : ""}  ▲ cut  ▽ shed  ✕ out`,
    nodes: buses.map((bus, b) => ({ ...bus, square: generating.has(b) })),
    edges: lines.map((line) => ({ ...line, arrow: false })),
  };
}

/** @type {(setup: Setup) => Network} */
function pipeline({ junctions, links, suppliers }) {
  const supplying = new Set(suppliers.map(({ junction }) => junction));
  return {
    title: "Pipeline",
    key: "Square: supply. Darker: lower pressure. ◆ low  ▲ cut  ✕ out",
    nodes: junctions.map((junction, j) => ({ ...junction, square: supplying.has(j) })),
    edges: links.map((link) => ({ ...link, arrow: link.kind === "compressor" || link.kind === "regulator" })),
  };
}
