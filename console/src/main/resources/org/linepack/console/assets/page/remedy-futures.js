/** Charts of a trial's two futures, after a little of the past. */

import { byId, html } from "../common/dom.js";
import { fixed } from "../common/format.js";
import { Panel } from "./panel.js";
import { INTERVALS_PER_HOUR, KG_PER_TONNE, sum } from "./readings.js";
import { DARK, GREY, INK, trace, WARNING } from "./subjects/subject.js";

/** @import { Plot } from "./subjects/subject.js" */
/** @import { Futures, Interval, Setup, Trial } from "./types.js" */

const PAST_INTERVALS = INTERVALS_PER_HOUR;

export class FutureCharts {
  #holder = byId("futures", HTMLElement);
  #junction = html("select", { id: "trial-junction", "aria-label": "Junction to chart" });
  #unit = html("select", { id: "trial-unit", "aria-label": "Unit to chart" });
  /** @type {Panel[]} */
  #panels = [];

  /**
   * @param {Trial} trial
   * @param {Setup} setup
   * @param {Interval[]} intervals
   */
  show(trial, setup, intervals) {
    this.clear();
    offer(this.#junction, trial.junctions);
    offer(this.#unit, trial.units);
    const plots = [
      shedPlot(trial),
      ...(trial.junctions.length > 0 ? [pressurePlot(trial, this.#junction)] : []),
      ...(trial.units.length > 0 ? [outputPlot(trial, this.#unit)] : []),
      trial.heatCutKg >= 1 || trial.remainingHeatCutKg >= 1 ? heatPlot(trial) : fuelPlot(trial),
    ];
    this.#panels = plots.map((plot) => new Panel(plot, setup.times));
    this.#holder.replaceChildren(...this.#panels.map(({ element }) => element));
    const view = { setup, seen: intervals.slice(0, trial.from) };
    const span = { first: Math.max(0, trial.from - PAST_INTERVALS), last: trial.until - 1, now: trial.from - 1 };
    const draw = () => this.#panels.forEach((panel) => panel.show(view, span));
    this.#holder.onchange = draw;
    draw();
  }

  clear() {
    this.#panels.forEach((panel) => panel.destroy());
    this.#panels = [];
    this.#holder.replaceChildren();
  }
}

/**
 * Keeps the operator's choice from one trial to the next, if it is still there.
 * @param {HTMLSelectElement} control
 * @param {{id: string}[]} elements
 */
function offer(control, elements) {
  const chosen = control.value;
  control.replaceChildren(...elements.map(({ id }) => new Option(id, id, false, id === chosen)));
}

/**
 * Each future sets out from the last reading, if there are readings.
 * @param {Trial} trial
 * @param {Futures} futures
 * @param {number[]} past
 */
function traces({ from }, futures, past) {
  const ahead = (/** @type {number[]} */ values) => [...Array(from - 1).fill(null), past.at(-1) ?? null, ...values];
  return [
    ...(past.length > 0 ? [trace("So far", "line", GREY, past)] : []),
    trace("With the orders", "line", INK, ahead(futures.with)),
    trace("Without", "ahead", WARNING, ahead(futures.without)),
  ];
}

/** @type {(futures: Futures, figure: (values: number[]) => string, unit: string) => string} */
const compared = (futures, figure, unit) => `${figure(futures.with)} ${unit} with, ${figure(futures.without)} without`;

/** @param {number[]} mw */
const energy = (mw) => fixed(sum(mw) / INTERVALS_PER_HOUR, sum(mw) < 10 * INTERVALS_PER_HOUR ? 1 : 0);

/** @param {number[]} kgPerS */
const tonnes = (kgPerS) => fixed((sum(kgPerS) * 3600) / INTERVALS_PER_HOUR / KG_PER_TONNE, 1);

/** @type {(trial: Trial) => Plot} */
const shedPlot = (trial) => ({
  title: "Load shed",
  unit: "MW",
  content({ seen }) {
    const past = seen.map((now) => now.shedMw);
    return { reading: compared(trial.shedMw, energy, "MWh"), traces: traces(trial, trial.shedMw, past) };
  },
});

/** @type {(trial: Trial) => Plot} */
const fuelPlot = (trial) => ({
  title: "Fuel cut",
  unit: "kg/s",
  content({ seen }) {
    const past = seen.map((now) => sum(now.fuelCutKgPerS));
    return { reading: compared(trial.fuelCutKgPerS, tonnes, "t"), traces: traces(trial, trial.fuelCutKgPerS, past) };
  },
});

/** @type {(trial: Trial) => Plot} */
const heatPlot = (trial) => ({
  title: "Heat cut",
  unit: "kg/s",
  content: () => ({
    reading: compared(trial.heatCutKgPerS, tonnes, "t"),
    traces: traces(trial, trial.heatCutKgPerS, []),
  }),
});

/** @type {(trial: Trial, control: HTMLSelectElement) => Plot} */
const pressurePlot = (trial, control) => ({
  title: "Pressure",
  unit: "bar",
  control,
  content({ setup, seen }) {
    const { id, minBar, bar } = trial.junctions[control.selectedIndex];
    const j = setup.junctions.findIndex((junction) => junction.id === id);
    const past = seen.map((now) => now.junctionBar[j]);
    const limit = setup.times.map(() => minBar);
    return {
      reading: `lowest ${compared(bar, (bars) => fixed(Math.min(...bars), 1), "bar")}`,
      traces: [...traces(trial, bar, past), trace("Limit", "limit", DARK, limit)],
    };
  },
});

/** @type {(trial: Trial, control: HTMLSelectElement) => Plot} */
const outputPlot = (trial, control) => ({
  title: "Output",
  unit: "MW",
  control,
  content({ setup, seen }) {
    const { id, mw } = trial.units[control.selectedIndex];
    const u = setup.units.findIndex((unit) => unit.id === id);
    const past = seen.map((now) => now.unitMw[u]);
    return { reading: compared(mw, energy, "MWh"), traces: traces(trial, mw, past) };
  },
});
