/** The alarm list: what needs attention first, and what is shelved, suppressed or over in a fold below it. */

import { byId, html, setText } from "../common/dom.js";
import { capitalised, clock } from "../common/format.js";
import { address, command } from "./api.js";
import { confirmed } from "./dialogs.js";

/** @import { Alarm } from "./types.js" */
/** @import { Watch } from "./watch.js" */

/** From the most urgent, each with a shape that tells it from the others without its colour. */
const PRIORITIES = new Map([
  ["high", "▲"],
  ["medium", "◆"],
  ["low", "●"],
]);
const OPERATOR_KEY = "linepack.operator";

/** @param {Alarm} alarm */
const needsAttention = (alarm) => (alarm.active || !alarm.acknowledged) && !alarm.shelved && !alarm.suppressedBy;

/** @param {Alarm} alarm */
const rank = (alarm) => [...PRIORITIES.keys()].indexOf(alarm.priority);

/** @type {(a: Alarm, b: Alarm) => number} */
const byUrgency = (a, b) =>
  Number(b.active) - Number(a.active) ||
  Number(a.acknowledged) - Number(b.acknowledged) ||
  rank(a) - rank(b) ||
  Date.parse(b.raisedTime) - Date.parse(a.raisedTime);

export class AlarmList {
  #operator = byId("operator", HTMLInputElement);
  /** @type {Map<string, Row>} */
  #rows = new Map();
  /** @type {Watch | undefined} */
  #watch;

  constructor() {
    this.#operator.value = localStorage.getItem(OPERATOR_KEY) ?? this.#operator.value;
    this.#operator.onchange = () => localStorage.setItem(OPERATOR_KEY, this.#operator.value);
  }

  /** @param {Watch | undefined} watch */
  unacknowledged(watch) {
    return [...(watch?.alarms.values() ?? [])].filter((alarm) => needsAttention(alarm) && !alarm.acknowledged).length;
  }

  /** @param {Watch} watch */
  show(watch) {
    if (watch !== this.#watch) this.#rows.clear();
    this.#watch = watch;
    const all = [...watch.alarms.values()].sort(byUrgency);
    const quiet = all.filter((alarm) => !needsAttention(alarm));
    const focused = document.activeElement;
    const hadFocus = Boolean(focused?.closest(".alarm"));
    this.#place("alarms", all.filter(needsAttention));
    this.#place("quiet-alarms", quiet);
    if (hadFocus && focused instanceof HTMLElement) restoreFocus(focused);
    byId("quiet", HTMLElement).hidden = quiet.length === 0;
    setText(byId("quiet-summary", HTMLElement), `Shelved, suppressed or over (${quiet.length})`);
    const active = all.filter((alarm) => alarm.active && needsAttention(alarm)).length;
    const waiting = this.unacknowledged(watch);
    const summary = active || waiting ? `${active} active, ${waiting} to acknowledge` : "Nothing needs attention.";
    setText(byId("alarm-summary", HTMLElement), summary);
  }

  /**
   * Rows are kept, and moved only if their order changed, so that a redraw never swallows a click.
   * @param {string} listId
   * @param {Alarm[]} alarms
   */
  #place(listId, alarms) {
    const items = alarms.map((alarm) => {
      const row = this.#rows.get(alarm.id) ?? new Row((action, about) => this.#send(action, about));
      this.#rows.set(alarm.id, row);
      return row.show(alarm);
    });
    const list = byId(listId, HTMLElement);
    const same = items.length === list.children.length && items.every((item, n) => item === list.children[n]);
    if (!same) list.replaceChildren(...items);
  }

  /**
   * @param {string} action
   * @param {Alarm} alarm
   */
  async #send(action, alarm) {
    const url = address("runs", this.#watch?.id ?? "", "alarms", alarm.id, action);
    const user = this.#operator.value.trim() || this.#operator.defaultValue;
    if (action !== "shelve") {
      await command(url, { user });
      return;
    }
    setText(byId("shelve-message", HTMLElement), alarm.message);
    const minutes = byId("shelve-minutes", HTMLInputElement);
    const comment = byId("shelve-comment", HTMLInputElement);
    minutes.max = String(this.#watch?.setup?.maxShelveMinutes);
    minutes.valueAsNumber = Math.min(Number(minutes.defaultValue), Number(minutes.max));
    comment.value = "";
    if (await confirmed("shelve-dialog")) {
      await command(url, { user, minutes: minutes.valueAsNumber, comment: comment.value });
    }
  }
}

/** One alarm and its buttons. */
class Row {
  #priority = html("b", { class: "priority" });
  #title = html("b");
  #time = html("time");
  #message = html("p");
  #state = html("span", { class: "state" });
  #acknowledge = html("button", { class: "acknowledge" }, "Acknowledge");
  #shelve = html("button", { class: "shelve" });
  #item = html(
    "li",
    { tabindex: -1 },
    html("div", {}, this.#priority, this.#title, this.#time),
    this.#message,
    html("div", {}, this.#state, this.#acknowledge, this.#shelve),
  );
  #send;

  /** @param {(action: string, alarm: Alarm) => void} send */
  constructor(send) {
    this.#send = send;
  }

  /** @param {Alarm} alarm */
  show(alarm) {
    const lit = alarm.active && needsAttention(alarm);
    this.#item.className = `alarm ${lit ? alarm.priority : "calm"} ${alarm.acknowledged ? "" : "new"}`;
    this.#item.dataset.kind = alarm.kind;
    setText(this.#priority, `${PRIORITIES.get(alarm.priority) ?? "●"} ${capitalised(alarm.priority)}`);
    setText(this.#title, capitalised(alarm.kind.replaceAll("-", " ")));
    setText(this.#time, clock(alarm.raisedTime));
    setText(this.#message, alarm.message);
    setText(this.#state, describe(alarm));
    setText(this.#shelve, alarm.shelved ? "Unshelve" : "Shelve…");
    this.#acknowledge.hidden = alarm.acknowledged;
    this.#shelve.hidden = !alarm.active && !alarm.shelved;
    this.#acknowledge.onclick = () => this.#send("acknowledge", alarm);
    this.#shelve.onclick = () => this.#send(alarm.shelved ? "unshelve" : "shelve", alarm);
    return this.#item;
  }
}

/** @param {Alarm} alarm */
function describe(alarm) {
  const states = [
    alarm.active ? "Active" : "Over",
    alarm.acknowledged && alarm.user && "acknowledged",
    alarm.shelved && `shelved until ${clock(alarm.shelvedUntil)}`,
    alarm.suppressedBy &&
      `follows from ${alarm.suppressedBy.replace(/^[^:]*:?/, (kind) => kind.replace(/[-:]/g, " "))}`,
  ];
  const byWhom = [alarm.user, alarm.comment].filter(Boolean).join(": ");
  return states.filter(Boolean).join(", ") + (byWhom && ` (${byWhom})`);
}

/**
 * Keeps a keyboard's place when its button has moved or gone.
 * @param {HTMLElement} focused
 */
function restoreFocus(focused) {
  const places = [focused, focused.closest("li"), byId("alarms-title", HTMLElement)];
  places.find((place) => place?.checkVisibility())?.focus();
}
