/** Calls to the server, and what the page says when one fails. */

import { byId } from "../common/dom.js";

const TIMEOUT_MS = 30_000;

/** The server's refusal, in its own words. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @param {string[]} segments */
export const address = (...segments) => ["api", ...segments].map(encodeURIComponent).join("/");

/**
 * @param {string} url
 * @param {RequestInit} request
 */
async function call(url, request) {
  const response = await fetch(url, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const body = await response.json().catch(() => ({}));
  if (!response.ok) throw new Refusal(response.status, body.error ?? `the server answered ${response.status}`);
  return body;
}

/** @param {string} url */
export const get = (url) => call(url, {});

/**
 * @param {string} url
 * @param {object} body
 */
export const post = (url, body = {}) =>
  call(url, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

/**
 * Carries out what the operator asked for. If that fails, the page says so and the result is undefined.
 * @param {string} url
 * @param {object} body
 */
export async function command(url, body = {}) {
  const notice = byId("notice", HTMLElement);
  try {
    const answer = await post(url, body);
    notice.hidden = true;
    return answer;
  } catch (failure) {
    byId("notice-text", HTMLElement).textContent =
      failure instanceof Refusal
        ? `▲ Not done: ${failure.message}.`
        : "▲ The server did not answer, so that may not have been done.";
    notice.hidden = false;
    return undefined;
  }
}
