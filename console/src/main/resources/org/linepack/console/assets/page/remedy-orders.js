/** The orders of a trial, which the operator can untick and add to. */

import { byId, html, setText } from "../common/dom.js";
import { capitalised, fixed, moment } from "../common/format.js";
import { onSubmit } from "./dialogs.js";
import { INTERVALS_PER_HOUR } from "./readings.js";

/** @import { Order, PossibleOrder, Setup } from "./types.js" */
/** @typedef {PossibleOrder & {until: number}} Wanted */

/** @type {(order: {until: number}, times: string[]) => string} */
export const describeEnd = (order, times) =>
  `until ${order.until < times.length ? moment(times, order.until) : "the end"}`;

/** @type {(a: PossibleOrder, b: PossibleOrder) => boolean} */
const same = (a, b) => a.action === b.action && a.element === b.element;

export class OrderChoice {
  /** @type {{order: Wanted, tick: HTMLInputElement, figures: HTMLElement, row: HTMLElement}[]} */
  #choices = [];
  #times;
  #onChange;

  /**
   * @param {Setup} setup
   * @param {Wanted[]} orders those that are ticked at first
   * @param {() => number} next the run's next interval
   * @param {() => void} onChange
   */
  constructor({ times, possibleOrders }, orders, next, onChange) {
    this.#times = times;
    this.#onChange = onChange;
    byId("trial-orders", HTMLElement).replaceChildren();
    orders.forEach((order) => this.#add(order));
    const possible = byId("order-to-add", HTMLSelectElement);
    possible.replaceChildren(...possibleOrders.map(({ text }) => html("option", {}, capitalised(text))));
    onSubmit("order-form", () => {
      const intervals = Math.round(byId("order-hours", HTMLInputElement).valueAsNumber * INTERVALS_PER_HOUR);
      const order = { ...possibleOrders[possible.selectedIndex], until: Math.min(times.length, next() + intervals) };
      this.#add(order).scrollIntoView({ block: "nearest" });
      onChange();
    });
  }

  /** As the server takes them. */
  ticked() {
    return this.#choices
      .filter(({ tick }) => tick.checked)
      .map(({ order: { action, element, until } }) => ({ action, element, until }));
  }

  /** @param {Order[]} tried */
  showFigures(tried) {
    for (const { order, figures } of this.#choices) {
      const found = tried.find((one) => same(one, order));
      setText(figures, [describeEnd(order, this.#times), ...(found ? movesAndCosts(found) : [])].join(" · "));
    }
  }

  /**
   * It takes the place of the same order for another time.
   * @param {Wanted} order
   */
  #add(order) {
    this.#choices.find((choice) => same(choice.order, order))?.row.remove();
    const tick = html("input", { type: "checkbox", checked: "" });
    tick.onchange = this.#onChange;
    const figures = html("small", {}, describeEnd(order, this.#times));
    const row = html("li", {}, html("label", {}, tick, html("span", {}, capitalised(order.text), figures)));
    this.#choices = [...this.#choices.filter((choice) => !same(choice.order, order)), { order, tick, figures, row }];
    byId("trial-orders", HTMLElement).append(row);
    return row;
  }
}

/** @param {Order} order */
function movesAndCosts({ mw, costUsd }) {
  const usd = `${costUsd < -0.5 ? "saves " : ""}$${fixed(Math.abs(costUsd), 0)}`;
  return mw >= 0.5 ? [`${fixed(mw, 0)} MW`, usd] : [usd];
}
