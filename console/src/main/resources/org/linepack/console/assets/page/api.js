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
async function answered(url, request) {
  const response = await fetch(url, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (response.ok) return response;
  const body = await response.json().catch(() => ({}));
  throw new Refusal(response.status, body.error ?? `the server answered ${response.status}`);
}

/**
 * @param {string} url
 * @param {RequestInit} request
 */
const call = async (url, request) => (await answered(url, request)).json().catch(() => ({}));

/** @param {string} url */
export const getFile = async (url) => (await answered(url, {})).blob();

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
  return attempt(() => post(url, body));
}

/**
 * The same for any call.
 * @template T
 * @param {() => Promise<T>} request
 */
export async function attempt(request) {
  const notice = byId("notice", HTMLElement);
  try {
    const answer = await request();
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
