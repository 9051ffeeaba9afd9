/** What has happened to a run's alarms, the newest first. It is fetched only while it is shown. */

import { byId, setText } from "../common/dom.js";
import { AlarmLine } from "./alarm-row.js";
import { address, get } from "./api.js";

/** @import { Alarm } from "./types.js" */
/** @import { Watch } from "./watch.js" */

const FETCH_GAP_MS = 1000;

/** Where the line has room for less than the event's own word, or that word would mislead. */
const WORDS = new Map([
  ["active", "raised"],
  ["acknowledged", "ack."],
  ["unacknowledged", "ack. undone"],
]);

export class AlarmHistory {
  /** @type {{changes: Alarm[], dropped: number} | undefined} */
  #history;
  /** @type {Map<string, HTMLElement>} */
  #items = new Map();
  /** @type {Watch | undefined} */
  #watch;
  /** The sum of the alarms' revisions when it was last fetched. */
  #fetchedAt = -1;
  #fetching = false;
  #failed = false;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /**
   * @param {Watch | undefined} watch undefined hides it
   * @param {(alarm: Alarm) => boolean} passes
   */
  show(watch, passes) {
    byId("history", HTMLElement).hidden = !watch;
    if (!watch) return;
    if (watch !== this.#watch) {
      this.#watch = watch;
      this.#history = undefined;
      this.#fetchedAt = -1;
      this.#items.clear();
    }
    this.#fetch(watch);
    const items = (this.#history?.changes ?? []).filter(passes).map((change) => this.#item(change));
    const list = byId("alarm-history", HTMLElement);
    const same = items.length === list.children.length && items.every((item, n) => item === list.children[n]);
    if (!same) list.replaceChildren(...items);
    setText(byId("history-note", HTMLElement), this.#note(items.length));
  }

  /** @param {number} shown */
  #note(shown) {
    if (this.#failed) return "▲ The history could not be read; trying again.";
    if (!this.#history) return "Reading the history…";
    const { dropped } = this.#history;
    const older = dropped ? ` The ${dropped} oldest are left out; alarms.csv has all.` : "";
    return `${shown} ${shown === 1 ? "change" : "changes"}, the newest first.${older}`;
  }

  /** @param {Watch} watch */
  async #fetch(watch) {
    const revisions = [...watch.alarms.values()].reduce((sum, alarm) => sum + alarm.revision, 0);
    if (this.#fetching || revisions === this.#fetchedAt) return;
    this.#fetching = true;
    const history = await get(address("runs", watch.id, "alarm-history")).catch(() => undefined);
    this.#failed = !history;
    if (history && watch === this.#watch) {
      this.#history = history;
      this.#fetchedAt = revisions;
    }
    this.#onChange();
    setTimeout(() => {
      this.#fetching = false;
      this.#onChange();
    }, FETCH_GAP_MS);
  }

  /** @param {Alarm} change */
  #item(change) {
    const key = `${change.revision} ${change.id}`;
    const known = this.#items.get(key);
    if (known) return known;
    const line = new AlarmLine();
    line.fill(change, change.time, WORDS.get(change.state) ?? change.state);
    line.item.className = `change ${["active", "escalated"].includes(change.state) ? change.priority : "calm"}`;
    this.#items.set(key, line.item);
    return line.item;
  }
}
