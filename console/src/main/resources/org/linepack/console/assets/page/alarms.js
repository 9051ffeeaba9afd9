/** The alarm list: what needs attention first, and what is shelved, suppressed or over in a fold below it. */

import { byId, setText } from "../common/dom.js";
import { AlarmActions } from "./alarm-actions.js";
import { AlarmHistory } from "./alarm-history.js";
import { AlarmRow } from "./alarm-row.js";
import { AlarmSound } from "./alarm-sound.js";
import { awaitsOperator, needsAttention, rank, searchText } from "./alarm-state.js";

/** @import { Alarm } from "./types.js" */
/** @import { Watch } from "./watch.js" */

const IN_ORDER = new Intl.Collator("en", { numeric: true });

/**
 * What concerns the whole system goes before the many alarms of single elements. Figures play no part, so that rows
 * keep their places while those change.
 * @type {(a: Alarm, b: Alarm) => number}
 */
const byUrgency = (a, b) =>
  Number(b.active) - Number(a.active) ||
  Number(a.acknowledged) - Number(b.acknowledged) ||
  rank(a) - rank(b) ||
  Number(Boolean(a.element)) - Number(Boolean(b.element)) ||
  Date.parse(b.raisedTime) - Date.parse(a.raisedTime) ||
  IN_ORDER.compare(a.id, b.id);

export class AlarmList {
  #words = byId("alarm-filter", HTMLInputElement);
  #level = byId("alarm-level", HTMLSelectElement);
  #acknowledgeAll = byId("acknowledge-all", HTMLButtonElement);
  #historyButton = byId("show-history", HTMLButtonElement);
  #actions = new AlarmActions(() => this.#redraw());
  #history = new AlarmHistory(() => this.#redraw());
  #sound = new AlarmSound();
  /** @type {Map<string, AlarmRow>} */
  #rows = new Map();
  /** @type {Watch | undefined} */
  #watch;
  #inHistory = false;

  constructor() {
    this.#words.oninput = this.#level.onchange = () => this.#redrawFromTop();
    this.#historyButton.onclick = () => {
      this.#inHistory = !this.#inHistory;
      this.#redrawFromTop();
    };
  }

  /**
   * Sounds for what is new, and counts what waits for an operator. Unlike `show`, this is called in a hidden tab too.
   * @param {Watch | undefined} watch
   */
  announce(watch) {
    const waiting = [...(watch?.alarms.values() ?? [])].filter(awaitsOperator);
    this.#sound.hear(waiting.filter((alarm) => alarm.active));
    return waiting.length;
  }

  /** @param {Watch} watch */
  show(watch) {
    if (watch !== this.#watch) this.#rows.clear();
    this.#watch = watch;
    const all = [...watch.alarms.values()].sort(byUrgency);
    const passes = this.#filter();
    const listed = all.filter(needsAttention);
    const shown = listed.filter(passes);
    const quiet = all.filter((alarm) => !needsAttention(alarm) && passes(alarm));
    const focused = document.activeElement;
    this.#actions.show(watch);
    this.#place("alarms", shown);
    this.#place("quiet-alarms", quiet);
    byId("quiet", HTMLElement).hidden = this.#inHistory || quiet.length === 0;
    setText(byId("quiet-summary", HTMLElement), `Shelved, suppressed or over (${quiet.length})`);
    byId("alarms", HTMLElement).hidden = this.#inHistory;
    this.#historyButton.ariaPressed = String(this.#inHistory);
    this.#history.show(this.#inHistory ? watch : undefined, passes);
    setText(byId("alarm-summary", HTMLElement), summary(listed, listed.length - shown.length));
    this.#offerAcknowledging(this.#inHistory ? [] : shown.filter(awaitsOperator), shown.length < listed.length);
    if (focused instanceof HTMLElement && focused.closest(".alarms")) restoreFocus(focused);
  }

  #redraw() {
    if (this.#watch) this.show(this.#watch);
  }

  #redrawFromTop() {
    this.#redraw();
    byId("alarm-scroll", HTMLElement).scrollTop = 0;
  }

  /** @returns {(alarm: Alarm) => boolean} */
  #filter() {
    const words = this.#words.value.toLowerCase().split(/\s+/).filter(Boolean);
    const level = this.#level.value;
    return (alarm) =>
      (level === "all" || (level === "new" ? !alarm.acknowledged : alarm.priority === level)) &&
      words.every((word) => searchText(alarm).includes(word));
  }

  /**
   * Only what is in the list is acknowledged, and never what the filter hides.
   * @param {Alarm[]} waiting
   * @param {boolean} filtered
   */
  #offerAcknowledging(waiting, filtered) {
    const which = filtered ? "these" : "all";
    setText(this.#acknowledgeAll, waiting.length ? `Acknowledge ${which} ${waiting.length}` : "Acknowledge all");
    this.#acknowledgeAll.disabled = waiting.length === 0;
    this.#acknowledgeAll.onclick = () => this.#actions.acknowledge(waiting);
  }

  /**
   * Rows are kept, and moved only if their order changed, so that a redraw never swallows a click.
   * @param {string} listId
   * @param {Alarm[]} alarms
   */
  #place(listId, alarms) {
    const items = grouped(alarms).flatMap(([cause, ...effects]) => [
      this.#row(cause).show(cause, { effects: effects.length, indented: false }),
      ...effects.map((effect) => this.#row(effect).show(effect, { effects: 0, indented: true })),
    ]);
    const list = byId(listId, HTMLElement);
    const same = items.length === list.children.length && items.every((item, n) => item === list.children[n]);
    if (!same) list.replaceChildren(...items);
  }

  /** @param {Alarm} alarm */
  #row(alarm) {
    const row = this.#rows.get(alarm.id) ?? new AlarmRow(this.#actions);
    this.#rows.set(alarm.id, row);
    return row;
  }
}

/**
 * Each cause and then its effects, in the place of the most urgent of them. An effect whose cause is not among these
 * alarms stands alone.
 * @param {Alarm[]} alarms the most urgent first
 */
function grouped(alarms) {
  const roots = new Map(alarms.filter((alarm) => !alarm.causedBy).map((alarm) => [alarm.id, alarm]));
  /** @type {Map<Alarm, Alarm[]>} */
  const groups = new Map();
  for (const alarm of alarms) {
    const cause = roots.get(alarm.causedBy) ?? alarm;
    const group = groups.get(cause) ?? [cause];
    groups.set(cause, group);
    if (alarm !== cause) group.push(alarm);
  }
  return [...groups.values()];
}

/**
 * @param {Alarm[]} listed
 * @param {number} filteredOut
 */
function summary(listed, filteredOut) {
  if (listed.length === 0) return "Nothing needs attention.";
  const active = listed.filter((alarm) => alarm.active).length;
  const counts = `${active} active, ${listed.filter(awaitsOperator).length} to acknowledge`;
  return filteredOut ? `${counts}; the filter hides ${filteredOut}` : counts;
}

/**
 * Keeps a keyboard's place when its button has moved, gone or been disabled.
 * @param {HTMLElement} focused
 */
function restoreFocus(focused) {
  const places = [focused, focused.closest("li")?.querySelector("button"), byId("alarms-title", HTMLElement)];
  const place = places.find((one) => one?.checkVisibility() && !one.matches(":disabled"));
  if (place !== document.activeElement) place?.focus({ preventScroll: true });
}
