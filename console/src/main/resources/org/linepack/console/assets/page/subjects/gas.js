/** The pipeline's fuel, pressure and linepack. */

import { html } from "../../common/dom.js";
import { clock, fixed } from "../../common/format.js";
import { isAtLimit, isCut, isLow, KG_PER_TONNE, ROUNDING, sum } from "../readings.js";
import { DARK, GREY, INK, last, loss, trace, WARNING } from "./subject.js";

/** @import { Interval, Setup } from "../types.js" */
/** @import { Plot, Status, Subject, View } from "./subject.js" */

/** @type {(setup: Setup, pressure: Plot) => Subject} */
export function gasSubject({ junctions, units }, pressure) {
  const fuelling = units.some(({ junction }) => junction !== null);
  return {
    title: "Gas",
    status(view, now) {
      const cutKgPerS = sum(now.fuelCutKgPerS);
      if (cutKgPerS > ROUNDING) return { reading: `${fixed(cutKgPerS, 2)} kg/s of fuel cut`, level: "trouble" };
      return outlook(view, now, nearestItsLimit(view.setup, now));
    },
    panels: junctions.length > 0 ? [...(fuelling ? [FUEL] : []), pressure, LINEPACK] : [],
  };
}

/** @type {Plot} */
export const FUEL = {
  title: "Fuel",
  unit: "kg/s",
  content({ setup, seen }) {
    const delivered = seen.map((now) => sum(now.fuelDeliveredKgPerS));
    const cut = seen.map((now) => sum(now.fuelCutKgPerS));
    const trouble = (cut.at(-1) ?? 0) > ROUNDING;
    return {
      reading: `${last(delivered, 1)} kg/s${trouble ? `, ${last(cut, 2)} cut` : ""}`,
      level: trouble ? "trouble" : undefined,
      traces: [
        trace("Delivered", "stack", GREY, delivered),
        ...loss("Cut", cut),
        trace("Planned", "dashed", INK, setup.planned.fuelKgPerS),
      ],
    };
  },
};

/** @type {Plot} */
const LINEPACK = {
  title: "Linepack",
  unit: "t",
  content({ seen }) {
    const tonnes = seen.map((now) => now.linepackKg / KG_PER_TONNE);
    return {
      reading: `${last(tonnes, 0)} t, from ${fixed(tonnes[0] ?? 0, 0)} at the start`,
      traces: [trace("In all pipes", "line", INK, tonnes)],
    };
  },
};

/**
 * One junction's pressure. Its control lists the junctions after a first choice that follows the trouble.
 * @param {Setup} setup
 * @returns {Plot & {control: HTMLSelectElement}}
 */
export function pressurePlot({ junctions, planned, times }) {
  const names = ["Tightest", ...junctions.map(({ id }) => id)];
  const options = names.map((name) => html("option", {}, name));
  const control = html("select", { id: "junction", "aria-label": "Junction to chart" }, ...options);
  return {
    title: "Pressure",
    unit: "bar",
    control,
    content(view) {
      const now = view.seen.at(-1);
      const j = control.selectedIndex > 0 ? control.selectedIndex - 1 : now ? nearestItsLimit(view.setup, now) : 0;
      const plannedBar = planned.junctionBar.map((bars) => bars[j]);
      const plan = trace("Planned", "dashed", GREY, plannedBar);
      if (!now) return { reading: "", traces: [plan] };
      const status = outlook(view, now, j);
      const minBar = times.map((_, t) => (view.seen[t] ?? now).minBar[j]);
      const measuredBar = view.seen.map((then) => then.junctionBar[j]);
      const projectedBar = [...Array(now.interval).fill(null), ...barAhead(now, j)];
      return {
        ...status,
        traces: [
          plan,
          trace("Limit", "limit", DARK, minBar),
          trace("Measured", "line", INK, measuredBar),
          trace("Projected", "ahead", status.level ? WARNING : DARK, projectedBar),
        ],
      };
    },
  };
}

/** @type {(now: Interval, junction: number) => number[]} */
const barAhead = (now, j) => [now.junctionBar, ...now.projectedBar].map((bars) => bars[j]);

/** @type {(view: View, now: Interval, junction: number) => Status} */
function outlook({ setup: { junctions, planned, times } }, now, j) {
  const ahead = barAhead(now, j);
  const reaches = ahead.findIndex((bar) => isAtLimit(bar, now.minBar[j]));
  const low = ahead.some((bar, n) => isLow(bar, now.minBar[j], planned.junctionBar[now.interval + n]?.[j]));
  const limit =
    reaches < 0
      ? ""
      : reaches === 0
        ? `, ${isAtLimit(now.minBar[j], ahead[0]) ? "at" : "below"} its limit`
        : `, limit at ${clock(times[now.interval + reaches])}`;
  return { reading: `${fixed(ahead[0], 1)} bar at ${junctions[j].id}${limit}`, level: low ? "warning" : undefined };
}

/**
 * The junction that is nearest to its lowest pressure, counting both now and the worst of the projection.
 * One that is at its limit while its unit is cut comes first.
 * @param {Setup} setup
 * @param {Interval} now
 */
function nearestItsLimit({ units }, now) {
  const starved = units.find(
    ({ junction: j }, u) => j !== null && isCut(now, u) && isAtLimit(now.junctionBar[j], now.minBar[j]),
  );
  const margins = now.minBar.map((minBar, j) => now.junctionBar[j] + Math.min(...barAhead(now, j)) - 2 * minBar);
  return starved?.junction ?? margins.indexOf(Math.min(...margins));
}
