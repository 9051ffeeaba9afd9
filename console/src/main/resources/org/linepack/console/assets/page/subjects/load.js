/** How the load is served, and what of it is not. */

import { fixed } from "../../common/format.js";
import { INTERVALS_PER_HOUR, ROUNDING, sum } from "../readings.js";
import { CHARCOAL, DARK, GREY, INK, last, loss, PALE, trace, WARNING } from "./subject.js";

/** @import { Setup } from "../types.js" */
/** @import { Plot, Status, Subject, View } from "./subject.js" */

/** @type {(setup: Setup) => Subject} */
export function loadSubject({ buses, farms }) {
  const windy = farms.some(({ kind }) => kind === "wind");
  return {
    title: "Load",
    status: (view) => shedStatus(view, false),
    panels: buses.length > 0 ? [DISPATCH, SHED, ...(windy ? [WIND] : [])] : [],
  };
}

/** @type {(view: View, inFull: boolean) => Status} */
function shedStatus({ seen }, inFull) {
  const shedMw = seen.map((now) => now.shedMw);
  if (!shedMw.some((mw) => mw > ROUNDING)) return { reading: "none shed" };
  const shedding = (shedMw.at(-1) ?? 0) > ROUNDING;
  const total = `${fixed(sum(shedMw) / INTERVALS_PER_HOUR, 1)} MWh so far`;
  return shedding
    ? { reading: `${last(shedMw, 0)} MW shed${inFull ? `, ${total}` : ""}`, level: "trouble" }
    : { reading: `shed ${total}` };
}

/** @type {Plot} */
export const WIND = {
  title: "Wind",
  unit: "MW",
  content({ setup: { farms, planned }, seen }) {
    const actual = seen.map((now) => sum(now.availableMw.filter((_, f) => farms[f].kind === "wind")));
    return {
      reading: `${last(actual, 0)} MW, forecast ${fixed(planned.windMw[seen.length - 1] ?? 0, 0)}`,
      traces: [trace("Actual", "area", GREY, actual), trace("Forecast", "dashed", INK, planned.windMw)],
    };
  },
};

/** @type {Plot} */
export const DISPATCH = {
  title: "Dispatch",
  unit: "MW",
  content({ setup: { units, batteries, planned }, seen }) {
    const batteryMw = (/** @type {(...mw: number[]) => number} */ side) =>
      seen.map((now) => sum(now.batteryMw.map((mw) => side(0, mw))));
    const output = (/** @type {boolean} */ gasFired) =>
      seen.map((now) => sum(now.unitMw.filter((_, u) => (units[u].junction !== null) === gasFired)));
    const gasMw = output(true);
    const renewableMw = seen.map((now) => sum(now.renewableMw));
    const shedMw = seen.map((now) => now.shedMw);
    const loadMw = seen.map((now) => now.demandMw);
    const loadAheadMw = planned.loadMw.map((mw, t) => (t < seen.length - 1 ? null : mw));
    const stores = [
      trace("Batteries", "stack", CHARCOAL, batteryMw(Math.max)),
      trace("Batteries", "area", CHARCOAL, batteryMw(Math.min)),
    ];
    return {
      reading: `gas-fired ${last(gasMw, 0)} MW`,
      traces: [
        trace("Other", "stack", GREY, output(false)),
        trace("Gas", "stack", DARK, gasMw),
        trace("Wind, sun", "stack", PALE, renewableMw),
        ...(batteries.length > 0 ? stores : []),
        ...loss("Shed", shedMw),
        trace("Load", "line", INK, loadMw),
        trace("Load", "dashed", GREY, loadAheadMw),
      ],
    };
  },
};

/** @type {Plot} */
export const SHED = {
  title: "Load shed",
  unit: "MW",
  content(view) {
    const forFuelMw = view.seen.map((now) => now.shedForFuelMw);
    const otherMw = view.seen.map((now) => now.shedMw - now.shedForFuelMw);
    const layers = [...loss("For lack of fuel", forFuelMw), ...loss("Other causes", otherMw, WARNING)];
    const none = view.seen.map(() => 0);
    return { ...shedStatus(view, true), traces: layers.length > 0 ? layers : [trace("Shed", "line", DARK, none)] };
  },
};
