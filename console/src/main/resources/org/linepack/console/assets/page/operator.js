/** The name that the operator acts under, which the browser remembers. */

import { byId } from "../common/dom.js";

const OPERATOR_KEY = "linepack.operator";

/** The alarm list and the remedy's dialog each have a field for it. */
const fields = ["operator", "remedy-operator"].map((id) => byId(id, HTMLInputElement));

for (const field of fields) {
  field.value = localStorage.getItem(OPERATOR_KEY) ?? field.value;
  field.oninput = () => fields.filter((other) => other !== field).forEach((other) => (other.value = field.value));
  field.onchange = () => localStorage.setItem(OPERATOR_KEY, field.value);
}

export const operator = () => fields[0].value.trim() || fields[0].defaultValue;
