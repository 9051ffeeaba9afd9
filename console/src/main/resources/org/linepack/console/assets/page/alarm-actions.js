/** What an operator does to alarms, and the undoing of it. */

import { byId, setText } from "../common/dom.js";
import { nameOf } from "./alarm-state.js";
import { address, command } from "./api.js";
import { confirmed } from "./dialogs.js";
import { operator } from "./operator.js";

/** @import { Alarm } from "./types.js" */
/** @import { Watch } from "./watch.js" */

/** Well within the largest body that the server takes. */
const MOST_BYTES = 12_000;

/** @typedef {{shelving: boolean, user: string, alarms: Alarm[]}} Deed the alarms are as they were before it */

export class AlarmActions {
  #undo = byId("undo", HTMLButtonElement);
  /** @type {Deed[]} */
  #deeds = [];
  /** @type {Watch | undefined} */
  #watch;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {Watch} watch */
  show(watch) {
    if (watch !== this.#watch) this.#deeds = [];
    this.#watch = watch;
    // Until the server has answered for the latest deed, Undo would take back a part of it, or the one before.
    const answered = (/** @type {Alarm} */ before) => watch.alarms.get(before.id)?.revision !== before.revision;
    const deed = this.#deeds.at(-1);
    const alarms = deed?.alarms.every(answered) ? this.#standing(deed) : undefined;
    this.#undo.disabled = !alarms;
    this.#undo.title = deed && alarms ? `Undo ${deed.shelving ? "shelving" : "acknowledging"} ${count(alarms)}` : "";
    this.#undo.onclick = () => deed && this.#takeBack(deed);
  }

  /** @param {Alarm[]} alarms */
  async acknowledge(alarms) {
    const user = operator();
    this.#remember({ shelving: false, user, alarms: await this.#sendForAll("acknowledge", alarms, user) });
  }

  /** @param {Alarm} alarm */
  async shelve(alarm) {
    setText(byId("shelve-message", HTMLElement), alarm.message);
    const minutes = byId("shelve-minutes", HTMLInputElement);
    const comment = byId("shelve-comment", HTMLInputElement);
    minutes.max = String(this.#watch?.setup?.maxShelveMinutes);
    minutes.valueAsNumber = Math.min(Number(minutes.defaultValue), Number(minutes.max));
    comment.value = "";
    if (!(await confirmed("shelve-dialog"))) return;
    const user = operator();
    const body = { user, minutes: minutes.valueAsNumber, comment: comment.value };
    if (await command(this.#url(alarm.id, "shelve"), body)) this.#remember({ shelving: true, user, alarms: [alarm] });
  }

  /** @param {Alarm} alarm */
  unshelve(alarm) {
    return command(this.#url(alarm.id, "unshelve"), { user: operator() });
  }

  /** @param {Deed} deed */
  #remember(deed) {
    if (deed.alarms.length) this.#deeds.push(deed);
    this.#onChange();
  }

  /**
   * Those of a deed's alarms that are still as it left them: not raised anew, and not handled by someone else.
   * @param {Deed} deed
   */
  #standing({ shelving, user, alarms }) {
    return alarms.filter((before) => {
      const now = this.#watch?.alarms.get(before.id);
      if (now?.user !== user) return false;
      return shelving ? now.shelved : now.acknowledged && !now.shelved && now.raisedTime === before.raisedTime;
    });
  }

  /** @param {Deed} deed */
  async #takeBack(deed) {
    const alarms = this.#standing(deed);
    this.#deeds = this.#deeds.filter((other) => other !== deed);
    this.#onChange();
    if (alarms.length === 0) return;
    const done = deed.shelving
      ? await this.unshelve(alarms[0])
      : (await this.#sendForAll("unacknowledge", alarms, operator())).length === alarms.length;
    if (!done) this.#remember(deed);
  }

  /**
   * Returns the alarms for which the server took the command.
   * @param {string} action
   * @param {Alarm[]} alarms
   * @param {string} user
   */
  async #sendForAll(action, alarms, user) {
    const url = this.#url(action);
    const sent = [];
    for (const batch of batches(alarms)) {
      if (!(await command(url, { user, alarms: batch.map((alarm) => alarm.id) }))) break;
      sent.push(...batch);
    }
    return sent;
  }

  /** @param {string[]} segments */
  #url(...segments) {
    return address("runs", this.#watch?.id ?? "", "alarms", ...segments);
  }
}

/** @param {Alarm[]} alarms */
const count = (alarms) => (alarms.length === 1 ? nameOf(alarms[0].id) : `${alarms.length} alarms`);

/** @param {Alarm[]} alarms */
function batches(alarms) {
  /** @type {Alarm[][]} */
  const all = [];
  let bytes = Infinity;
  for (const alarm of alarms) {
    const size = new TextEncoder().encode(`${JSON.stringify(alarm.id)},`).length;
    if (bytes + size > MOST_BYTES) {
      all.push([]);
      bytes = 0;
    }
    all[all.length - 1].push(alarm);
    bytes += size;
  }
  return all;
}
