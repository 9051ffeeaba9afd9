/** One run as far as the server has told it, kept up to date through lost connections. */

import { address } from "./api.js";

/** @import { Alarm, Awards, Interval, Run, Setup } from "./types.js" */

/** The server speaks at least every five seconds, so a longer silence is a connection that died unnoticed. */
const SILENCE_MS = 15_000;
const RETRY_MS = 1000;

export class Watch {
  /** @type {Run | undefined} */
  run;
  /** @type {Setup | undefined} */
  setup;
  /** @type {Awards | undefined} */
  awards;
  /** @type {Interval[]} */
  intervals = [];
  /** @type {Map<string, Alarm>} */
  alarms = new Map();
  lost = false;
  /** @type {EventSource | undefined} */
  #source;
  #timer = 0;
  #onChange;

  /**
   * @param {string} id
   * @param {() => void} onChange
   */
  constructor(id, onChange) {
    this.id = id;
    this.#onChange = onChange;
    this.#connect();
  }

  /** The operators' orders that are on the broker, and have not begun. */
  givenOrders() {
    return this.run?.givenOrders.filter((order) => order.from >= this.intervals.length) ?? [];
  }

  close() {
    clearTimeout(this.#timer);
    this.#source?.close();
  }

  #connect() {
    this.#source = new EventSource(`${address("runs", this.id, "events")}?from=${this.intervals.length}`);
    this.#source.onerror = () => this.#retry();
    this.#on("run", (/** @type {Run} */ run) => (this.run = run));
    this.#on("setup", (/** @type {Setup} */ setup) => (this.setup ??= setup));
    this.#on("awards", (/** @type {Awards} */ awards) => (this.awards = awards));
    this.#on("interval", (/** @type {Interval} */ result) => (this.intervals[result.interval] = result));
    this.#on("alarm", (/** @type {Alarm} */ alarm) => this.alarms.set(alarm.id, alarm));
    this.#expectMore();
  }

  /**
   * @template T
   * @param {string} type
   * @param {(data: T) => void} keep
   */
  #on(type, keep) {
    this.#source?.addEventListener(type, (event) => {
      keep(JSON.parse(event.data));
      this.lost = false;
      this.#expectMore();
      this.#onChange();
    });
  }

  #expectMore() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#retry(), SILENCE_MS);
  }

  #retry() {
    this.close();
    this.lost = true;
    this.#timer = setTimeout(() => this.#connect(), RETRY_MS);
    this.#onChange();
  }
}
