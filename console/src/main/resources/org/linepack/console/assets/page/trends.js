/** The live charts. They are grey, but for what has gone wrong or is about to. */

import { Chart } from "../common/chart.js";
import { SIGNS } from "../common/diagram.js";
import { byId, html, setText } from "../common/dom.js";
import { clock, fixed } from "../common/format.js";
import { isAtLimit, isLow, isOffGas, ROUNDING, sum } from "./readings.js";

/** @import { Style, Trace } from "../common/traces.js" */
/** @import { Interval, Setup } from "./types.js" */

const INK = "#1d2329";
const CHARCOAL = "#434c55";
const DARK = "#6b7580";
const GREY = "#a3abb4";
const PALE = "#d9dde1";
const WARNING = "#b86200";
const TROUBLE = "#b3261e";
const INTERVALS_PER_HOUR = 12;

/** @typedef {{reading: string, level?: "warning" | "trouble", traces: Trace[]}} Content */

export class Trends {
  #setup;
  #onChange;
  #junction = html("select", { id: "junction", "aria-label": "Junction to chart" });
  /** @type {{chart: Chart, caption: HTMLElement, content: (seen: Interval[]) => Content}[]} */
  #panels = [];

  /**
   * @param {Setup} setup
   * @param {() => void} onChange
   */
  constructor(setup, onChange) {
    this.#setup = setup;
    this.#onChange = onChange;
    const names = setup.junctions.map(({ id }) => id);
    this.#junction.append(...["Nearest its limit", ...names].map((name) => html("option", {}, name)));
    this.#junction.onchange = onChange;
    byId("charts", HTMLElement).replaceChildren();
    if (setup.farms.some(({ kind }) => kind === "wind")) this.#add("Wind", "MW", (seen) => this.#wind(seen));
    if (setup.buses.length > 0) {
      this.#add("Dispatch", "MW", (seen) => this.#dispatch(seen));
      this.#add("Load shed", "MW", (seen) => this.#shed(seen));
    }
    if (setup.units.some(({ committed }) => committed))
      this.#add("Committed", "units on", (seen) => this.#committed(seen));
    if (setup.batteries.length > 0 || setup.units.some(({ tankMwh }) => tankMwh !== null)) {
      this.#add("Stored", "MWh", (seen) => this.#stored(seen));
    }
    if (setup.units.some(({ junction }) => junction !== null)) this.#add("Fuel", "kg/s", (seen) => this.#fuel(seen));
    if (names.length > 0) this.#add("Pressure", "bar", (seen) => this.#pressure(seen), this.#junction);
  }

  /** @param {Interval[]} seen */
  show(seen) {
    for (const { chart, caption, content } of this.#panels) {
      const { reading, level, traces } = content(seen);
      setText(caption, seen.length === 0 ? "" : SIGNS[level ?? "normal"] + reading);
      caption.className = `reading ${level ?? ""}`;
      chart.show(traces);
    }
  }

  /** @param {number} junction */
  choose(junction) {
    this.#junction.selectedIndex = junction + 1;
    this.#onChange();
  }

  destroy() {
    this.#panels.forEach(({ chart }) => chart.destroy());
  }

  /**
   * @param {string} title
   * @param {string} unit
   * @param {(seen: Interval[]) => Content} content
   * @param {HTMLElement[]} controls
   */
  #add(title, unit, content, ...controls) {
    const caption = html("span", { class: "reading" });
    const holder = html("div");
    const heading = html("div", { class: "heading" }, html("h2", {}, title), caption, ...controls);
    byId("charts", HTMLElement).append(html("section", { class: controls.length ? "wide" : "" }, heading, holder));
    const x = { title: "", labels: this.#setup.times, time: true };
    this.#panels.push({ chart: new Chart(holder, { x, unit, logarithmic: false }), caption, content });
  }

  /**
   * A trace over the whole day, with gaps where there is no value yet.
   * @param {string} label
   * @param {Style} style
   * @param {string} colour
   * @param {(number | null)[]} values
   * @returns {Trace}
   */
  #trace(label, style, colour, values) {
    return { label, style, colour, values: this.#setup.times.map((_, t) => values[t] ?? null) };
  }

  /**
   * A hatched layer for a loss, once there is one.
   * @param {string} label
   * @param {number[]} values
   */
  #loss(label, values, colour = TROUBLE) {
    return values.some((value) => value > ROUNDING) ? [this.#trace(label, "hatch", colour, values)] : [];
  }

  /** @type {(seen: Interval[]) => Content} */
  #wind(seen) {
    const { farms, planned } = this.#setup;
    const actual = seen.map((now) => sum(now.availableMw.filter((_, f) => farms[f].kind === "wind")));
    return {
      reading: `${last(actual, 0)} MW, forecast ${fixed(planned.windMw[seen.length - 1] ?? 0, 0)}`,
      traces: [this.#trace("Actual", "area", GREY, actual), this.#trace("Forecast", "dashed", INK, planned.windMw)],
    };
  }

  /** @type {(seen: Interval[]) => Content} */
  #dispatch(seen) {
    const { units, batteries, planned } = this.#setup;
    const batteryMw = (/** @type {(...mw: number[]) => number} */ side) =>
      seen.map((now) => sum(now.batteryMw.map((mw) => side(0, mw))));
    const output = (/** @type {boolean} */ gasFired) =>
      seen.map((now) => sum(now.unitMw.filter((_, u) => (units[u].junction !== null) === gasFired)));
    const gasMw = output(true);
    return {
      reading: `gas-fired ${last(gasMw, 0)} MW`,
      traces: [
        this.#trace("Other", "stack", GREY, output(false)),
        this.#trace("Gas", "stack", DARK, gasMw),
        this.#trace(
          "Wind, sun",
          "stack",
          PALE,
          seen.map((now) => sum(now.renewableMw)),
        ),
        ...(batteries.length > 0
          ? [
              this.#trace("Batteries", "stack", CHARCOAL, batteryMw(Math.max)),
              this.#trace("Batteries", "area", CHARCOAL, batteryMw(Math.min)),
            ]
          : []),
        ...this.#loss(
          "Shed",
          seen.map((now) => now.shedMw),
        ),
        this.#trace(
          "Load",
          "line",
          INK,
          seen.map((now) => now.demandMw),
        ),
        this.#trace(
          "Load",
          "dashed",
          GREY,
          planned.loadMw.map((mw, t) => (t < seen.length - 1 ? null : mw)),
        ),
      ],
    };
  }

  /** @type {(seen: Interval[]) => Content} */
  #shed(seen) {
    const shedMw = seen.map((now) => now.shedMw);
    const layers = [
      ...this.#loss(
        "For lack of fuel",
        seen.map((now) => now.shedForFuelMw),
      ),
      ...this.#loss(
        "Other causes",
        seen.map((now) => now.shedMw - now.shedForFuelMw),
        WARNING,
      ),
    ];
    const shedMwh = fixed(sum(shedMw) / INTERVALS_PER_HOUR, 1);
    return {
      reading: layers.length ? `${last(shedMw, 1)} MW, ${shedMwh} MWh so far` : "none",
      level: (shedMw.at(-1) ?? 0) > ROUNDING ? "trouble" : undefined,
      traces: layers.length
        ? layers
        : [
            this.#trace(
              "Shed",
              "line",
              DARK,
              shedMw.map(() => 0),
            ),
          ],
    };
  }

  /** @type {(seen: Interval[]) => Content} */
  #committed(seen) {
    const { units, planned } = this.#setup;
    const count = (/** @type {boolean[]} */ flags) => flags.filter((flag, u) => flag && units[u].committed).length;
    const on = seen.map((now) => count(now.unitOn));
    const starting = count(seen.at(-1)?.unitStarting ?? []);
    return {
      reading: `${last(on, 0)} on${starting ? `, ${starting} starting` : ""}`,
      traces: [this.#trace("On", "area", GREY, on), this.#trace("Planned", "dashed", INK, planned.committedOn)],
    };
  }

  /** @type {(seen: Interval[]) => Content} */
  #stored(seen) {
    const { units, batteries, planned } = this.#setup;
    const now = seen.at(-1);
    const burning = units.some((_, u) => now && isOffGas(now, u));
    const readings = [];
    const traces = [];
    if (batteries.length > 0) {
      const storedMwh = seen.map((then) => sum(then.storedMwh));
      readings.push(`batteries ${last(storedMwh, 0)}`);
      traces.push(
        this.#trace("Batteries", "area", GREY, storedMwh),
        this.#trace("Planned", "dashed", INK, planned.storedMwh),
      );
    }
    if (units.some(({ tankMwh }) => tankMwh !== null)) {
      const tankMwh = seen.map((then) => sum(then.tankMwh));
      readings.push(`tanks ${last(tankMwh, 0)}`);
      traces.push(this.#trace("Tanks", "line", burning ? WARNING : DARK, tankMwh));
    }
    return { reading: readings.join(", "), level: burning ? "warning" : undefined, traces };
  }

  /** @type {(seen: Interval[]) => Content} */
  #fuel(seen) {
    const delivered = seen.map((now) => sum(now.fuelDeliveredKgPerS));
    const cut = seen.map((now) => sum(now.fuelCutKgPerS));
    const trouble = (cut.at(-1) ?? 0) > ROUNDING;
    return {
      reading: `${last(delivered, 1)} kg/s${trouble ? `, ${last(cut, 2)} cut` : ""}`,
      level: trouble ? "trouble" : undefined,
      traces: [
        this.#trace("Delivered", "stack", GREY, delivered),
        ...this.#loss("Cut", cut),
        this.#trace("Planned", "dashed", INK, this.#setup.planned.fuelKgPerS),
      ],
    };
  }

  /** @type {(seen: Interval[]) => Content} */
  #pressure(seen) {
    const { junctions, planned, times } = this.#setup;
    const j = this.#junction.selectedIndex > 0 ? this.#junction.selectedIndex - 1 : nearestItsLimit(seen);
    const plan = this.#trace(
      "Planned",
      "dashed",
      GREY,
      planned.junctionBar.map((bars) => bars[j]),
    );
    const now = seen.at(-1);
    if (!now) return { reading: "", traces: [plan] };
    const ahead = [now.junctionBar, ...now.projectedBar].map((bars) => bars[j]);
    const reaches = ahead.findIndex((bar) => isAtLimit(bar, now.minBar[j]));
    const low = ahead.some((bar, n) => isLow(bar, now.minBar[j], planned.junctionBar[now.interval + n]?.[j]));
    const outlook =
      reaches < 0
        ? ""
        : reaches === 0
          ? ", at its limit"
          : `, reaches its limit at ${clock(times[now.interval + reaches])}`;
    return {
      reading: `junction ${junctions[j].id}, ${fixed(ahead[0], 1)} bar${outlook}`,
      level: low ? "warning" : undefined,
      traces: [
        plan,
        this.#trace(
          "Lower limit",
          "limit",
          DARK,
          times.map((_, t) => (seen[t] ?? now).minBar[j]),
        ),
        this.#trace(
          "Measured",
          "line",
          INK,
          seen.map((then) => then.junctionBar[j]),
        ),
        this.#trace("Projected", "ahead", low ? WARNING : DARK, [...Array(now.interval).fill(null), ...ahead]),
      ],
    };
  }
}

/** @type {(values: number[], decimals: number) => string} */
const last = (values, decimals) => fixed(values.at(-1) ?? 0, decimals);

/**
 * The junction that is nearest to its lowest pressure, counting both now and the worst of the projection.
 * @param {Interval[]} seen
 */
function nearestItsLimit(seen) {
  const now = seen.at(-1);
  if (!now) return 0;
  const rows = [now.junctionBar, ...now.projectedBar];
  const margins = now.minBar.map(
    (minBar, j) => now.junctionBar[j] + Math.min(...rows.map((bars) => bars[j])) - 2 * minBar,
  );
  return margins.indexOf(Math.min(...margins));
}
