/** What counts as trouble, for both the diagrams and the charts. */

/** @import { Interval } from "./types.js" */

/** A pressure that reads as its limit, to the tenth of a bar that is shown. */
const AT_LIMIT_BAR = 0.05;
const NEAR_LIMIT_BAR = 0.5;
/** Readings arrive rounded to a thousandth, so a smaller difference is none. */
export const ROUNDING = 0.002;

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @type {(now: Interval, unit: number) => boolean} */
export const isCut = (now, unit) => now.fuelCutKgPerS[unit] > ROUNDING;

/** @type {(bar: number, minBar: number) => "trouble" | "warning" | "normal"} */
export const pressureLevel = (bar, minBar) =>
  bar - minBar < AT_LIMIT_BAR ? "trouble" : bar - minBar < NEAR_LIMIT_BAR ? "warning" : "normal";
