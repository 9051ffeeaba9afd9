/** The chance of a fuel cut, its remedy, and the orders that stand. Like the alarm list, it stays at the present. */

import { byId, html, setText } from "../common/dom.js";
import { capitalised, moment } from "../common/format.js";
import { address, command } from "./api.js";
import { operator } from "./operator.js";
import { showStatus } from "./panel.js";
import { RemedyDialog } from "./remedy-dialog.js";
import { describeEnd } from "./remedy-orders.js";

/** @import { Interval, Order } from "./types.js" */
/** @import { Watch } from "./watch.js" */

export class RemedyPanel {
  #try = byId("remedy-try", HTMLButtonElement);
  #dialog = new RemedyDialog();
  #shownOrders = "";

  /** @param {Watch} watch */
  show(watch) {
    this.#dialog.show(watch);
    const { run, setup } = watch;
    const now = watch.intervals.at(-1);
    const underWay = run?.state === "running" || run?.state === "paused";
    const relevant = underWay && setup && now && (now.cutChance || now.warning || setup.possibleOrders.length > 0);
    byId("remedy", HTMLElement).hidden = !relevant;
    if (!relevant) return;
    const given = watch.givenOrders();
    byId("remedy", HTMLElement).classList.toggle("warned", Boolean(now.warning));
    showStatus(byId("remedy-chance", HTMLElement), {
      reading: chance(now, setup.times),
      level: now.warning ? "warning" : "normal",
    });
    // The advice was worked out before those orders, so it would ask for them again.
    setText(byId("remedy-advice", HTMLElement), given.length > 0 ? "" : (now.warning?.remedy?.advice ?? ""));
    this.#try.hidden = setup.possibleOrders.length === 0;
    setText(this.#try, now.warning?.remedy?.orders.length && given.length === 0 ? "Try it…" : "Try orders…");
    this.#try.onclick = () => this.#dialog.open(watch);
    this.#showOrders(watch, latestOfEach([...now.standingOrders, ...given]), setup.times);
  }

  /**
   * @param {Watch} watch
   * @param {Order[]} orders
   * @param {string[]} times
   */
  #showOrders(watch, orders, times) {
    const rows = orders.map((order) => ({
      order,
      terms: describeTerms(order, watch.intervals.length, times),
      liftable: watch.run?.controllable && order.until > order.from,
    }));
    const shown = JSON.stringify([watch.id, rows]);
    if (shown === this.#shownOrders) return;
    this.#shownOrders = shown;
    byId("standing-orders", HTMLElement).replaceChildren(
      ...rows.map(({ order: { action, element, text }, terms, liftable }) => {
        const lift = html("button", { "aria-label": `Lift: ${text}` }, "Lift");
        lift.onclick = () =>
          command(address("runs", watch.id, "orders", "lift"), { user: operator(), action, element });
        const words = html("span", {}, capitalised(text), html("small", {}, terms));
        return html("li", {}, words, ...(liftable ? [lift] : []));
      }),
    );
  }
}

/**
 * @param {Interval} now
 * @param {string[]} times
 */
function chance({ warning, cutChance, cutChancePercent }, times) {
  const first = warning?.cuts.toSorted((a, b) => a.from - b.from)[0];
  if (first) return `Chance of a fuel cut ${first.chance}, first at ${first.unit} from ${moment(times, first.from)}`;
  if (cutChancePercent === null) return "";
  return cutChancePercent > 0 ? `Chance of a fuel cut within 2 h: ${cutChance}` : "No fuel cut expected within 2 h";
}

/** @param {Order[]} orders */
const latestOfEach = (orders) => [...new Map(orders.map((one) => [`${one.action} ${one.element}`, one])).values()];

/**
 * @param {Order} order
 * @param {number} next the run's next interval
 * @param {string[]} times
 */
function describeTerms(order, next, times) {
  const from = moment(times, order.from);
  if (order.until === order.from) return `lifted from ${from} · ${order.user}`;
  return `${order.from >= next ? "begins" : "since"} ${from}, ${describeEnd(order, times)} · ${order.user || "automatic"}`;
}
