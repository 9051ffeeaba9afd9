/** Draws the charts and the networks of a report from the data in its page. */

import { Chart } from "../common/chart.js";
import { byId } from "../common/dom.js";
import { drawNetworks } from "./binding.js";

/** @import { XAxis } from "../common/axes.js" */
/** @import { Trace } from "../common/traces.js" */
/** @import { Network, Views } from "./binding.js" */

/**
 * @typedef {object} ReportData
 * @property {XAxis} time the x axis of every chart that has none of its own
 * @property {{x: XAxis | null, unit: string, logarithmic: boolean, traces: Trace[]}[]} charts
 * @property {Network[]} [networks]
 * @property {Views} [views]
 */

/** @type {ReportData} */
const data = JSON.parse(byId("data", HTMLScriptElement).text);

data.charts.forEach(({ x, unit, logarithmic, traces }, n) => {
  const frame = { x: x ?? data.time, unit, logarithmic, heightPx: 240 };
  new Chart(byId(`chart-${n}`, HTMLElement), frame).show(traces);
});

if (data.networks && data.views) drawNetworks(byId("networks", HTMLElement), data.networks, data.views);
