/** What a subject of the charts consists of. Its charts are grey, but for what has gone wrong or is about to. */

import { fixed } from "../../common/format.js";
import { ROUNDING } from "../readings.js";

/** @import { Level } from "../../common/marks.js" */
/** @import { Style, Trace } from "../../common/traces.js" */
/** @import { Awards, Interval, Setup } from "../types.js" */

/** @typedef {{setup: Setup, seen: Interval[], awards?: Awards}} View a run, up to the interval that is shown */
/** @typedef {{reading: string, level?: Level}} Status */
/** @typedef {{level: Level, cells: string[], note?: string}} Row */

/** @typedef {{title: string, unit: string, control?: HTMLElement, content: (view: View) => Status & {traces: Trace[]}}} Plot */
/** @typedef {{title: string, columns: string[], content: (view: View) => Status & {rows: Row[]}}} List */

/**
 * @typedef {object} Subject
 * @property {string} title
 * @property {(view: View, now: Interval) => Status} status what its button says, whichever subject is open
 * @property {(Plot | List)[]} panels none if the case has nothing of the kind
 */

export const INK = "#1d2329";
export const CHARCOAL = "#434c55";
export const DARK = "#6b7580";
export const GREY = "#a3abb4";
export const PALE = "#d9dde1";
export const AMBER = "#e8a33d";
export const WARNING = "#b86200";
export const TROUBLE = "#b3261e";

/** @type {(label: string, style: Style, colour: string, values: (number | null)[]) => Trace} */
export const trace = (label, style, colour, values) => ({ label, style, colour, values });

/**
 * A hatched layer for a loss, once there is one.
 * @param {string} label
 * @param {number[]} values
 */
export function loss(label, values, colour = TROUBLE) {
  return values.some((value) => value > ROUNDING) ? [trace(label, "hatch", colour, values)] : [];
}

/** @type {(values: number[], decimals: number) => string} */
export const last = (values, decimals) => fixed(values.at(-1) ?? 0, decimals);
