/** A chart with a legend and a read-out, which follows the width of its holder. */

import { xAxis, yAxis } from "./axes.js";
import { html } from "./dom.js";
import { moment, number } from "./format.js";
import { fillsToZero, heights, isStacked, series, swatch } from "./traces.js";

/** @import { XAxis } from "./axes.js" */
/** @import { Trace } from "./traces.js" */

const NOW_COLOUR = "#1f5f99";

/**
 * @typedef {object} Frame
 * @property {XAxis} x
 * @property {string} unit
 * @property {boolean} logarithmic
 * @property {number} [heightPx] of the plot; without it, the chart fills its holder
 */

/** @typedef {{first: number, last: number, now?: number}} Span points of the x axis; a line is drawn at `now` */

export class Chart {
  /** @type {Span | undefined} */
  #span;
  #holder;
  #frame;
  #legend = html("ul", { class: "legend" });
  #readout = html("div", { class: "readout", hidden: "" });
  #resizes = new ResizeObserver(() => this.#plot?.setSize(this.#size()));
  /** @type {Trace[]} */
  #traces = [];
  /** @type {uPlot | undefined} */
  #plot;

  /**
   * @param {HTMLElement} holder
   * @param {Frame} frame
   */
  constructor(holder, frame) {
    this.#holder = holder;
    this.#frame = frame;
    holder.classList.add("chart");
    holder.replaceChildren(this.#legend);
    this.#resizes.observe(holder);
  }

  /**
   * Draws these traces in place of the last ones.
   * @param {Trace[]} traces
   * @param {Span} [span] the part of the x axis to show; without it, all
   */
  show(traces, span) {
    this.#span = span;
    const look = (/** @type {Trace[]} */ all) => JSON.stringify(all.map((t) => [t.label, t.style, t.colour]));
    const sameLook = look(traces) === look(this.#traces);
    this.#traces = traces;
    const drawn = heights(traces);
    const order = paintingOrder(traces);
    /** @type {uPlot.AlignedData} */
    const data = [[...this.#frame.x.labels.keys()], ...order.map((n) => drawn[n])];
    if (this.#plot && sameLook) {
      this.#plot.setData(data);
      return;
    }
    const named = traces.filter((trace, n) => trace.style !== "floor" && trace.label !== traces[n - 1]?.label);
    this.#legend.replaceChildren(...named.map((trace) => html("li", {}, swatch(trace), trace.label)));
    this.#plot?.destroy();
    this.#plot = new uPlot(this.#options(order.map((n) => traces[n])), data, this.#holder);
    this.#plot.over.append(this.#readout);
  }

  destroy() {
    this.#resizes.disconnect();
    this.#plot?.destroy();
  }

  #size() {
    const height = this.#frame.heightPx ?? this.#holder.clientHeight - this.#legend.offsetHeight;
    return { width: this.#holder.clientWidth, height };
  }

  /**
   * @param {Trace[]} painted
   * @returns {uPlot.Options}
   */
  #options(painted) {
    const { x, unit, logarithmic } = this.#frame;
    const margin = x.time ? 0 : 0.5;
    const range = painted.some(fillsToZero) ? rangeWithZero : rangeAroundValues;
    return {
      ...this.#size(),
      padding: [8, 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, sync: x.time ? { key: "time" } : undefined },
      scales: {
        x: {
          time: false,
          range: (_plot, first, last) => [(this.#span?.first ?? first) - margin, (this.#span?.last ?? last) + margin],
        },
        y: logarithmic ? { distr: 3, range: rangeOfDecades } : { range },
      },
      axes: [xAxis(x), yAxis(unit, logarithmic)],
      series: [{}, ...painted.map(series)],
      bands: painted.flatMap((t, n) => (t.style === "band" ? [{ series: [n + 1, n + 2], fill: t.colour }] : [])),
      hooks: { setCursor: [(plot) => this.#read(plot)], draw: [(plot) => markNow(plot, this.#span?.now)] },
    };
  }

  /** @param {uPlot} plot */
  #read(plot) {
    const { idx: point, left = 0 } = plot.cursor;
    this.#readout.hidden = point == null || !plot.over.matches(":hover");
    if (point == null || this.#readout.hidden) return;
    const { x, unit } = this.#frame;
    const rows = this.#traces.flatMap((trace) => {
      const value = trace.values[point];
      return value == null ? [] : [html("div", {}, swatch(trace), trace.label, html("b", {}, number(value)))];
    });
    const where = x.time ? moment(x.labels, point) : x.labels[point];
    this.#readout.replaceChildren(html("div", {}, where, html("b", {}, unit)), ...rows);
    this.#readout.classList.toggle("left", left > plot.over.clientWidth / 2);
  }
}

/**
 * @param {uPlot} plot
 * @param {number | undefined} point
 */
function markNow(plot, point) {
  if (point === undefined) return;
  plot.ctx.fillStyle = NOW_COLOUR;
  plot.ctx.fillRect(Math.round(plot.valToPos(point, "x", true)), plot.bbox.top, devicePixelRatio, plot.bbox.height);
}

/**
 * The top of the stack is painted first, so that each layer covers the foot of the one above it.
 * @param {Trace[]} traces
 */
function paintingOrder(traces) {
  const all = [...traces.keys()];
  return [...all.filter((n) => isStacked(traces[n])).reverse(), ...all.filter((n) => !isStacked(traces[n]))];
}

/** @type {uPlot.Range.Function} */
function rangeWithZero(_plot, low, high) {
  return low || high ? [Math.min(0, 1.08 * low), Math.max(0, 1.08 * high)] : [0, 1];
}

/** @type {uPlot.Range.Function} */
function rangeAroundValues(_plot, low, high) {
  // A floor on the margin keeps a flat trace flat, where its last digit would otherwise fill the chart.
  const margin = Math.max(0.08 * (high - low), 0.005 * Math.abs(high));
  return low || high ? [low < 0 ? low - margin : Math.max(0, low - margin), high + margin] : [0, 1];
}

/** @type {uPlot.Range.Function} */
function rangeOfDecades(_plot, low, high) {
  if (!(low > 0 && high >= low)) return [0.1, 10];
  return [10 ** Math.floor(Math.log10(low)), 10 ** (Math.floor(Math.log10(high)) + 1)];
}
