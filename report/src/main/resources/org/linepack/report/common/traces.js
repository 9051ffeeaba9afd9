/** How each style of trace is drawn, in the plot and in its legend. */

import { html, svg } from "./dom.js";

/**
 * `stack` and `hatch` pile up in order, and so do `column` and `hatched_column`, which `ticks` can cap. `area` fills to
 * zero, and `floor` is the lower edge of the `band` before it.
 * @typedef {"line" | "dashed" | "limit" | "ahead" | "dots" | "bars" | "area" | "stack" | "hatch" | "band" | "floor"
 *   | "column" | "hatched_column" | "ticks"} Style
 */

/**
 * @typedef {object} Trace
 * @property {string} label
 * @property {Style} style
 * @property {string} colour
 * @property {(number | null)[]} values
 */

/** @type {Partial<Record<Style, number[]>>} */
const DASHES = { dashed: [6, 4], limit: [2, 3], ahead: [5, 2] };
const BAR_SHARE = 0.7;
const WIDEST_BAR_PX = 48;

/** @param {Trace} trace */
export const isStacked = (trace) => ["stack", "hatch", "column", "hatched_column"].includes(trace.style);

/** @param {Trace} trace */
export const fillsToZero = (trace) => isStacked(trace) || trace.style === "area" || trace.style === "bars";

/**
 * The heights at which traces are drawn: their own values, or for stacked ones the running sum.
 * @param {Trace[]} traces
 */
export function heights(traces) {
  /** @type {number[]} */
  const sums = [];
  return traces.map((trace) =>
    isStacked(trace)
      ? trace.values.map((value, n) => (value === null ? null : (sums[n] = (sums[n] ?? 0) + value)))
      : trace.values,
  );
}

/**
 * Diagonal stripes, so that trouble shows without its colour.
 * @param {CanvasRenderingContext2D} context
 * @param {string} colour
 */
function stripes(context, colour) {
  const tile = html("canvas", { width: 6, height: 6 });
  const pen = tile.getContext("2d");
  if (!pen) return colour;
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 6, 6);
  pen.fillStyle = "#fff";
  for (let n = 0; n < 6; n++) pen.fillRect(n, 5 - n, 1, 1);
  return context.createPattern(tile, "repeat") ?? colour;
}

const bars = () => uPlot.paths.bars?.({ size: [BAR_SHARE, WIDEST_BAR_PX] });

/**
 * A level stroke at each value, as wide as a bar.
 * @type {uPlot.Series.PathBuilder}
 */
function ticks(plot, index) {
  const stepPx = plot.valToPos(1, "x", true) - plot.valToPos(0, "x", true);
  const widthPx = Math.min(BAR_SHARE * stepPx, WIDEST_BAR_PX * devicePixelRatio);
  const stroke = new Path2D();
  plot.data[index].forEach((value, point) => {
    if (value == null) return;
    const [x, y] = [plot.valToPos(point, "x", true), plot.valToPos(value, "y", true)];
    stroke.moveTo(x - widthPx / 2, y);
    stroke.lineTo(x + widthPx / 2, y);
  });
  return { stroke };
}

/**
 * @param {Trace} trace
 * @returns {uPlot.Series}
 */
export function series({ style, colour }) {
  const plain = { stroke: colour, width: 0, points: { show: false } };
  switch (style) {
    case "stack":
    case "area":
      return { ...plain, fill: colour };
    case "hatch":
      return { ...plain, fill: (plot) => stripes(plot.ctx, colour) };
    case "bars":
    case "column":
      return { ...plain, fill: colour, paths: bars() };
    case "hatched_column":
      return { ...plain, fill: (plot) => stripes(plot.ctx, colour), paths: bars() };
    case "ticks":
      return { ...plain, width: 2, paths: ticks };
    case "band":
    case "floor":
      return { ...plain, width: 0.5 };
    case "dots":
      return { ...plain, width: 1.5, points: { show: true, size: 6, fill: colour } };
    default:
      return { ...plain, width: style === "ahead" ? 3 : 1.6, dash: DASHES[style]?.map((px) => px * devicePixelRatio) };
  }
}

/**
 * A sample of a trace for the legend.
 * @param {Trace} trace
 */
export function swatch(trace) {
  const { style, colour } = trace;
  const box = svg("svg", { width: 18, height: 10, "aria-hidden": "true" });
  if (fillsToZero(trace) || style === "band" || style === "floor") {
    box.append(svg("rect", { width: 18, height: 10, fill: colour }));
  } else {
    const dashes = DASHES[style]?.join(" ") ?? "none";
    box.append(svg("path", { d: "M0 5h18", stroke: colour, "stroke-width": 2, "stroke-dasharray": dashes }));
  }
  if (style.startsWith("hatch")) box.append(svg("path", { d: "M-2 10l10-10M4 10l10-10M10 10l10-10", stroke: "#fff" }));
  return box;
}
