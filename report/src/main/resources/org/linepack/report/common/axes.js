/** The axes of a chart. Along x the points are evenly spaced, and each has a label. */

import { clock, day, minuteOfDay, tick } from "./format.js";

/**
 * @typedef {object} XAxis
 * @property {string} title
 * @property {string[]} labels one for each point
 * @property {boolean} time whether the labels are ISO 8601 times, five minutes apart
 */

const MINUTES_PER_POINT = 5;
const MINUTES_PER_DAY = 1440;
const TIME_STEPS_MINUTES = [5, 15, 30, 60, 120, 180, 240, 360, 720, MINUTES_PER_DAY];
const TIME_MARK_PX = 52;
const CHARACTER_PX = 7;
const FONT = "12px system-ui, sans-serif";

/** @type {uPlot.Axis} */
const LOOK = {
  stroke: "#4a525b",
  font: FONT,
  labelFont: FONT,
  labelSize: 16,
  gap: 3,
  grid: { stroke: "#e6e8eb", width: 1 },
  ticks: { stroke: "#c5c9ce", width: 1, size: 4 },
};

/**
 * @param {number[]} points
 * @param {number} most
 */
function thin(points, most) {
  const stride = Math.ceil(points.length / most);
  return points.filter((_, n) => n % stride === 0);
}

/**
 * The points from `first` to `last` that get a mark: round local times, or as many labels as fit.
 * @param {XAxis} x
 * @param {number} first
 * @param {number} last
 * @param {number} widthPx
 */
function marks(x, first, last, widthPx) {
  const points = [...x.labels.keys()].filter((n) => n >= first && n <= last);
  if (!x.time) {
    const labelPx = 16 + CHARACTER_PX * Math.max(...x.labels.map((label) => label.length));
    return thin(points, Math.max(1, widthPx / labelPx));
  }
  const most = Math.max(1, widthPx / TIME_MARK_PX);
  const minutes = points.length * MINUTES_PER_POINT;
  const step = TIME_STEPS_MINUTES.find((candidate) => minutes / candidate <= most) ?? MINUTES_PER_DAY;
  const offGrid = minuteOfDay(x.labels[0]) % MINUTES_PER_POINT;
  const round = points.filter((n) => minuteOfDay(x.labels[n]) % step === offGrid);
  // A day whose clocks go back has one more hour, and may have one more mark.
  return thin(round, most + 1);
}

/**
 * @param {XAxis} x
 * @param {number} point
 */
function markText(x, point) {
  const label = x.labels[point];
  if (!x.time) return label;
  const newDay = minuteOfDay(label) < MINUTES_PER_POINT && x.labels.length * MINUTES_PER_POINT > 1.5 * MINUTES_PER_DAY;
  return newDay ? day(label) : clock(label);
}

/**
 * @param {XAxis} x
 * @returns {uPlot.Axis}
 */
export function xAxis(x) {
  return {
    ...LOOK,
    size: 24,
    label: x.title || undefined,
    splits: (plot, _axis, first, last) => marks(x, first, last, plot.bbox.width / devicePixelRatio),
    values: (_plot, points) => points.map((point) => markText(x, point)),
  };
}

/**
 * @param {string} unit
 * @param {boolean} logarithmic
 * @returns {uPlot.Axis}
 */
export function yAxis(unit, logarithmic) {
  return {
    ...LOOK,
    label: unit,
    space: 20,
    size: (_plot, texts) => 12 + CHARACTER_PX * Math.max(4, ...(texts ?? []).map((text) => text?.length ?? 0)),
    values: (_plot, values) => values.map((value) => (value == null ? "" : tick(value))),
    ...(logarithmic && { splits: decades, filter: (_plot, values) => values }),
  };
}

/** @type {(plot: uPlot, axis: number, low: number, high: number) => number[]} */
function decades(_plot, _axis, low, high) {
  const first = Math.round(Math.log10(low));
  const count = Math.round(Math.log10(high)) - first + 1;
  return thin(
    Array.from({ length: count }, (_, n) => Number(`1e${first + n}`)),
    7,
  );
}
