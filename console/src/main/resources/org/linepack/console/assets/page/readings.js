/** What counts as trouble, for both the diagrams and the charts. */

/** @import { Interval } from "./types.js" */

/** Pressures closer than this read as equal, to the tenth of a bar that is shown. */
const SHOWN_BAR = 0.05;
const NEAR_LIMIT_BAR = 0.5;
/** Readings arrive rounded to a thousandth, so a smaller difference is none. */
export const ROUNDING = 0.002;

export const KG_PER_TONNE = 1000;
export const INTERVALS_PER_HOUR = 12;

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @type {(now: Interval, unit: number) => boolean} */
export const isCut = (now, unit) => now.fuelCutKgPerS[unit] > ROUNDING;

/** @type {(now: Interval, unit: number) => boolean} */
export const isOffGas = (now, unit) => now.unitFuel[unit] === "switching" || now.unitFuel[unit] === "backup";

/** @type {(bar: number, minBar: number) => boolean} */
export const isAtLimit = (bar, minBar) => bar - minBar < SHOWN_BAR;

/**
 * Whether a pressure is near its limit, and not because the plan put it there.
 * @type {(bar: number, minBar: number, plannedBar: number) => boolean}
 */
export const isLow = (bar, minBar, plannedBar) => bar - minBar < NEAR_LIMIT_BAR && plannedBar - bar > SHOWN_BAR;

/** @type {(now: Interval, kind: string, id: string) => boolean} */
export const isOut = (now, kind, id) => now.out.some((element) => element.kind === kind && element.id === id);
