/** Committed units, batteries and tanks. */

import { fixed } from "../../common/format.js";
import { INTERVALS_PER_HOUR, isCut, isOffGas, isOut, ROUNDING, sum } from "../readings.js";
import { DARK, GREY, INK, last, trace, WARNING } from "./subject.js";

/** @import { Interval, Setup } from "../types.js" */
/** @import { List, Plot, Row, Subject } from "./subject.js" */

/** @param {Setup} setup */
const hasTanks = ({ units }) => units.some(({ tankMwh }) => tankMwh !== null);

/** @type {(setup: Setup, flags: boolean[]) => number} */
const countCommitted = ({ units }, flags) => flags.filter((flag, u) => flag && units[u].committed).length;

/** @type {(setup: Setup, now: Interval) => number} */
const countOffGas = ({ units }, now) => units.filter((_, u) => isOffGas(now, u)).length;

/** @type {(setup: Setup) => Subject} */
export function devicesSubject(setup) {
  const committed = setup.units.filter((unit) => unit.committed).length;
  const stores = setup.batteries.length > 0 || hasTanks(setup);
  return {
    title: "Units and stores",
    status(_, now) {
      const offGas = countOffGas(setup, now);
      const parts = [
        committed > 0 && offGas === 0 && `${countCommitted(setup, now.unitOn)} of ${committed} on`,
        offGas > 0 && `${offGas} off gas`,
        stores && `${fixed(sum(now.storedMwh) + sum(now.tankMwh), 0)} MWh`,
      ];
      return { reading: parts.filter(Boolean).join(", "), level: offGas > 0 ? "warning" : undefined };
    },
    panels: committed > 0 || stores ? [...(committed > 0 ? [COMMITTED] : []), ...(stores ? [STORED] : []), UNITS] : [],
  };
}

/** @type {Plot} */
const COMMITTED = {
  title: "Committed",
  unit: "units on",
  content({ setup, seen }) {
    const on = seen.map((now) => countCommitted(setup, now.unitOn));
    const starting = countCommitted(setup, seen.at(-1)?.unitStarting ?? []);
    return {
      reading: `${last(on, 0)} on${starting ? `, ${starting} starting` : ""}`,
      traces: [trace("On", "area", GREY, on), trace("Planned", "dashed", INK, setup.planned.committedOn)],
    };
  },
};

/** @type {Plot} */
const STORED = {
  title: "Stored",
  unit: "MWh",
  content({ setup, seen }) {
    const now = seen.at(-1);
    const burning = now && countOffGas(setup, now) > 0;
    const readings = [];
    const traces = [];
    if (setup.batteries.length > 0) {
      const storedMwh = seen.map((then) => sum(then.storedMwh));
      readings.push(`batteries ${last(storedMwh, 0)}`);
      traces.push(
        trace("Batteries", "area", GREY, storedMwh),
        trace("Planned", "dashed", INK, setup.planned.storedMwh),
      );
    }
    if (hasTanks(setup)) {
      const tankMwh = seen.map((then) => sum(then.tankMwh));
      readings.push(`tanks ${last(tankMwh, 0)}`);
      traces.push(trace("Tanks", "line", burning ? WARNING : DARK, tankMwh));
    }
    return { reading: readings.join(", "), level: burning ? "warning" : undefined, traces };
  },
};

/** @type {List} */
const UNITS = {
  title: "Units",
  columns: ["Unit", "State", "MW", "MWh left"],
  content({ setup: { units, batteries }, seen }) {
    const now = seen.at(-1);
    if (!now) return { reading: "", rows: [] };
    const listed = [...units.keys()].filter((u) => units[u].committed || units[u].tankMwh !== null);
    const rows = [
      ...batteries.map(({ id }, b) => batteryRow(now, id, b)),
      ...listed.map((u) => unitRow(now, units[u], u)),
    ];
    return { reading: "", rows };
  },
};

/** @type {(now: Interval, id: string, battery: number) => Row} */
function batteryRow(now, id, b) {
  const mw = now.batteryMw[b];
  const state = mw > ROUNDING ? "discharging" : mw < -ROUNDING ? "charging" : "idle";
  return { level: "normal", cells: [id, state, fixed(mw, 0), left(now.storedMwh[b], mw)] };
}

/** @type {(now: Interval, unit: Setup["units"][number], u: number) => Row} */
function unitRow(now, { id, tankMwh }, u) {
  const [level, state] = unitState(now, id, u);
  const tank = tankMwh === null ? "" : left(now.tankMwh[u], isOffGas(now, u) ? now.unitMw[u] : 0);
  return { level, cells: [id, state, fixed(now.unitMw[u], 0), tank] };
}

/** @type {(now: Interval, id: string, u: number) => [Row["level"], string]} */
function unitState(now, id, u) {
  if (isOut(now, "unit", id)) return ["out", "out"];
  if (isCut(now, u)) return ["trouble", "fuel cut"];
  if (now.unitOn[u] === false) return ["normal", now.unitStarting[u] ? "starting" : "off"];
  return isOffGas(now, u) ? ["warning", now.unitFuel[u] === "backup" ? "on backup" : "switching"] : ["normal", "on"];
}

/**
 * What a store holds, and how long that lasts if it goes on being drawn as it is.
 * @type {(mwh: number, drawnMw: number) => string}
 */
function left(mwh, drawnMw) {
  const drawn = drawnMw / INTERVALS_PER_HOUR > ROUNDING;
  return `${fixed(mwh, 0)}${drawn ? `, for ${fixed(mwh / drawnMw, 1)} h` : ""}`;
}
