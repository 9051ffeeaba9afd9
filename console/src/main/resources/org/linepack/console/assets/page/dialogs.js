/** Questions to the operator. */

import { byId } from "../common/dom.js";
import { address, post, Refusal } from "./api.js";

/**
 * Shows a dialog, and says whether it was closed with its "yes" button.
 * @param {string} id
 * @returns {Promise<boolean>}
 */
export function confirmed(id) {
  const dialog = byId(id, HTMLDialogElement);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }),
  );
}

/**
 * Handles a form in the page, without sending it.
 * @param {string} id
 * @param {() => unknown} action
 */
export function onSubmit(id, action) {
  byId(id, HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    action();
  };
}

/** Asks for the console's token, and loads the page again once the server has accepted it. */
export function signIn() {
  const dialog = byId("token-dialog", HTMLDialogElement);
  if (!dialog.open) dialog.showModal();
  onSubmit("token-form", async () => {
    try {
      await post(address("session"), { token: byId("token", HTMLInputElement).value });
      location.reload();
    } catch (failure) {
      byId("token-hint", HTMLElement).textContent =
        failure instanceof Refusal ? "▲ That is not the token." : "▲ The server did not answer.";
    }
  });
}
