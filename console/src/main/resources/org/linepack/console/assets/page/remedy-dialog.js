/** Tries orders on the run as it stands, and gives them. It holds the run while it is open. */

import { byId, html, setText } from "../common/dom.js";
import { capitalised, fixed, moment, number } from "../common/format.js";
import { address, command, post, Refusal } from "./api.js";
import { operator } from "./operator.js";
import { FutureCharts } from "./remedy-futures.js";
import { OrderChoice } from "./remedy-orders.js";

/** @import { Setup, Trial } from "./types.js" */
/** @import { Watch } from "./watch.js" */

/**
 * @typedef {object} Visit from one opening of the dialog to its closing
 * @property {Watch} watch
 * @property {Setup} setup
 * @property {OrderChoice} choice
 * @property {Promise<unknown>} held whether this visit paused the run, once the server has answered
 * @property {"" | "trying" | "applying"} busy
 * @property {string} failure
 * @property {Trial} [trial] of the orders that are ticked
 */

/** The last digit that the dialog shows of a pressure. */
const SEEN_BAR = 0.1;

export class RemedyDialog {
  #dialog = byId("remedy-dialog", HTMLDialogElement);
  #apply = byId("trial-apply", HTMLButtonElement);
  #again = byId("trial-again", HTMLButtonElement);
  #charts = new FutureCharts();
  #shownCautions = "";
  /** @type {Visit | undefined} */
  #visit;

  constructor() {
    this.#again.onclick = () => this.#visit && this.#try(this.#visit);
    this.#apply.onclick = () => this.#visit && this.#give(this.#visit);
    byId("trial-close", HTMLButtonElement).onclick = () => this.#dialog.close();
    this.#dialog.onclose = () => this.#leave();
  }

  /** @param {Watch} watch */
  open(watch) {
    const { run, setup, intervals } = watch;
    if (!run || !setup) return;
    const advised = watch.givenOrders().length > 0 ? [] : (intervals.at(-1)?.warning?.remedy?.orders ?? []);
    const next = () => intervals.length;
    const ahead = advised.filter((order) => order.until > next());
    const choice = new OrderChoice(setup, ahead, next, () => this.#try(visit));
    const runs = run.controllable && run.state === "running";
    const held = runs ? command(address("runs", watch.id, "pause")) : Promise.resolve(false);
    /** @type {Visit} */
    const visit = { watch, setup, choice, held, busy: "", failure: "" };
    this.#visit = visit;
    this.#dialog.showModal();
    this.#try(visit);
  }

  /** @param {Watch} watch the run that the page shows */
  show(watch) {
    if (this.#visit && this.#visit.watch !== watch) this.#dialog.close();
    else this.#redraw();
  }

  async #leave() {
    const visit = this.#visit;
    this.#visit = undefined;
    this.#charts.clear();
    if (visit && (await visit.held) && visit.watch.run?.controllable) {
      await command(address("runs", visit.watch.id, "resume"));
    }
  }

  /**
   * One trial is asked for at a time. What is ticked meanwhile is tried when it returns.
   * @param {Visit} visit
   */
  async #try(visit) {
    if (visit.busy) return;
    const { watch, choice } = visit;
    const orders = choice.ticked();
    Object.assign(visit, { trial: undefined, failure: "", busy: orders.length > 0 ? "trying" : "" });
    this.#redraw();
    if (orders.length > 0) {
      await visit.held;
      try {
        visit.trial = await post(address("runs", watch.id, "trials"), { orders });
      } catch (failure) {
        visit.failure = failure instanceof Refusal ? `Not tried: ${failure.message}.` : "The server did not answer.";
      }
      visit.busy = "";
    }
    if (visit !== this.#visit) return;
    // An interval that was on its way when the run paused arrives during the first trial.
    const overtaken = watch.run?.state === "paused" && hasMovedOn(visit);
    if (overtaken || JSON.stringify(orders) !== JSON.stringify(choice.ticked())) {
      this.#try(visit);
      return;
    }
    if (visit.trial) this.#charts.show(visit.trial, visit.setup, watch.intervals);
    else this.#charts.clear();
    this.#redraw();
  }

  /** @param {Visit} visit */
  async #give(visit) {
    visit.busy = "applying";
    this.#redraw();
    try {
      await post(address("runs", visit.watch.id, "orders"), { user: operator(), trial: visit.trial?.id });
      if (visit === this.#visit) this.#dialog.close();
    } catch (failure) {
      visit.failure =
        failure instanceof Refusal
          ? `Not applied: ${failure.message}.`
          : "The server did not answer, so the orders may not have been given.";
      Object.assign(visit, { trial: undefined, busy: "" });
      this.#redraw();
    }
  }

  #redraw() {
    const visit = this.#visit;
    if (!visit) return;
    const { watch, trial, busy, failure } = visit;
    const doubtful = trial && (!trial.safe || hasMovedOn(visit));
    setText(byId("trial-start", HTMLElement), describeStart(visit));
    setText(byId("trial-effect", HTMLElement), describeEffect(visit));
    visit.choice.showFigures(trial?.orders ?? []);
    byId("futures", HTMLElement).classList.toggle("outdated", !trial);
    byId("trial-choice", HTMLFieldSetElement).disabled = busy === "applying";
    this.#again.hidden = !failure && !hasMovedOn(visit);
    this.#apply.disabled = !trial || Boolean(busy) || !watch.run?.controllable;
    setText(this.#apply, doubtful ? "Apply anyway" : "Apply");
    const all = cautions(visit);
    if (this.#shownCautions === all.join()) return;
    this.#shownCautions = all.join();
    byId("trial-cautions", HTMLElement).replaceChildren(...all.map((text) => html("p", { class: "banner" }, text)));
  }
}

/** @param {Visit} visit */
const hasMovedOn = ({ trial, watch }) => trial !== undefined && watch.intervals.length > trial.from;

/** @param {Visit} visit */
function describeStart({ watch: { run, intervals }, setup: { times } }) {
  if (intervals.length >= times.length || !(run?.state === "running" || run?.state === "paused")) {
    return "The run is over.";
  }
  if (!run.controllable) return "Another program feeds this run, so orders can be tried here but not applied.";
  return `${capitalised(run.state)}. Orders that you apply begin at ${moment(times, intervals.length)}.`;
}

/** @param {Visit} visit */
function describeEffect({ trial, busy, failure }) {
  if (busy === "trying") return "Trying the orders…";
  return trial?.effect ?? (failure ? "" : "Add or tick an order, to see the future with it and without.");
}

/** @param {Visit} visit */
function cautions(visit) {
  const { trial, failure, watch, setup } = visit;
  const all = failure ? [`▲ ${failure}`] : [];
  if (trial?.safe === false) {
    all.push("▲ Unsafe: these orders overload a line, or take a junction further past a pressure limit.");
  }
  const drained = trial?.junctions.find(
    ({ minBar, bar }) => Math.min(...bar.with) < Math.min(minBar, ...bar.without) - SEEN_BAR,
  );
  if (drained) {
    const lowest = fixed(Math.min(...drained.bar.with), 1);
    all.push(`◆ These orders take ${drained.id} down to ${lowest} bar, below its limit of ${number(drained.minBar)}.`);
  }
  if (trial && hasMovedOn(visit)) {
    all.push(`◆ The run has moved on to ${moment(setup.times, watch.intervals.length - 1)} since this trial.`);
  }
  if (watch.givenOrders().length > 0) {
    all.push("◆ Orders that were just given or lifted are in neither future until the run takes its next step.");
  }
  return all;
}
