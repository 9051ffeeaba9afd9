/** One alarm on one line, which opens to its whole message. */

import { html, setText } from "../common/dom.js";
import { capitalised, clock } from "../common/format.js";
import { byWhom, figure, kindName, nameOf, needsAttention, sign } from "./alarm-state.js";

/** @import { AlarmActions } from "./alarm-actions.js" */
/** @import { Alarm } from "./types.js" */

/** The line and the message, which the list and the history share. */
export class AlarmLine {
  #priority = html("b", { class: "priority", role: "img" });
  #time = html("time");
  #element = html("b");
  #kind = html("span");
  #note = html("span", { class: "note" });
  #toggle = html(
    "button",
    { class: "open", "aria-expanded": "false" },
    this.#priority,
    this.#time,
    html("span", { class: "name" }, this.#element, " ", this.#kind),
    this.#note,
  );
  #message = html("p");
  #state = html("span", { class: "state" });
  line = html("div", { class: "line" }, this.#toggle);
  footer = html("div", {}, this.#state);
  #more = html("div", { class: "more", hidden: "" }, this.#message, this.footer);
  item = html("li", {}, this.line, this.#more);

  constructor() {
    this.#toggle.onclick = () => {
      this.#more.hidden = !this.#more.hidden;
      this.#toggle.ariaExpanded = String(!this.#more.hidden);
      this.item.scrollIntoView({ block: "nearest" });
    };
  }

  /**
   * @param {Alarm} alarm
   * @param {string} time
   * @param {string} note what ends the line
   */
  fill(alarm, time, note) {
    this.item.dataset.kind = alarm.kind;
    this.#priority.ariaLabel = `${capitalised(alarm.priority)} priority`;
    this.#toggle.title = alarm.message;
    setText(this.#priority, sign(alarm));
    setText(this.#time, clock(time));
    setText(this.#element, alarm.element);
    setText(this.#kind, kindName(alarm.kind));
    setText(this.#note, note);
    setText(this.#message, alarm.message);
    setText(this.#state, describe(alarm));
  }
}

/** A line of the list, with its buttons. */
export class AlarmRow extends AlarmLine {
  #acknowledge = html("button", { class: "acknowledge", title: "Acknowledge" }, "Ack");
  #shelve = html("button", { class: "shelve" });
  #actions;

  /** @param {AlarmActions} actions */
  constructor(actions) {
    super();
    this.#actions = actions;
    this.line.append(this.#acknowledge);
    this.footer.append(this.#shelve);
  }

  /**
   * @param {Alarm} alarm
   * @param {{effects: number, indented: boolean}} place in its group
   */
  show(alarm, { effects, indented }) {
    const lit = alarm.active && needsAttention(alarm);
    const classes = ["alarm", lit ? alarm.priority : "calm", !alarm.acknowledged && "new", indented && "effect"];
    this.item.className = classes.filter(Boolean).join(" ");
    this.fill(alarm, alarm.raisedTime, ending(alarm, effects));
    setText(this.#shelve, alarm.shelved ? "Unshelve" : "Shelve…");
    this.#acknowledge.ariaLabel = `Acknowledge ${nameOf(alarm.id)}`;
    this.#acknowledge.hidden = alarm.acknowledged;
    this.#shelve.hidden = !alarm.active && !alarm.shelved;
    this.#acknowledge.onclick = () => this.#actions.acknowledge([alarm]);
    this.#shelve.onclick = () => (alarm.shelved ? this.#actions.unshelve(alarm) : this.#actions.shelve(alarm));
    return this.item;
  }
}

/**
 * @param {Alarm} alarm
 * @param {number} effects
 */
function ending(alarm, effects) {
  if (alarm.shelved) return `until ${clock(alarm.shelvedUntil)}`;
  if (!alarm.active) return "over";
  const caused = effects === 1 ? "1 effect" : `${effects} effects`;
  // A whole loss has no figure to add to its name.
  const whole = alarm.unit === "%" && alarm.value === 100;
  return effects && (whole || !alarm.unit) ? caused : figure(alarm);
}

/** @param {Alarm} alarm */
function describe(alarm) {
  const states = [
    `${capitalised(alarm.priority)} priority`,
    alarm.active ? "active" : "over",
    alarm.acknowledged && alarm.user && !alarm.shelved && "acknowledged",
    alarm.shelved && `shelved until ${clock(alarm.shelvedUntil)}`,
  ];
  const sentences = [
    states.filter(Boolean).join(", ") + (byWhom(alarm) && ` (${byWhom(alarm)})`),
    alarm.causedBy && `Cause: ${nameOf(alarm.causedBy)}`,
    alarm.suppressedBy && `Suppressed by: ${nameOf(alarm.suppressedBy)}`,
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}
