// Runs in an example's thread. Verdicts are posted and not thrown, so that no `catch` in the example can hide one.
import { inspect, isDeepStrictEqual } from "node:util";
import { parentPort } from "node:worker_threads";

/** @type {(value: unknown) => string} */
const show = (value) => inspect(value, { depth: null, breakLength: 110 });

/**
 * A literal cannot state an object that inherits nothing, so such objects compare as plain ones.
 * @param {unknown} value
 * @returns {unknown}
 */
function asLiteral(value) {
  if (Array.isArray(value)) return value.map(asLiteral);
  if (typeof value !== "object" || value === null) return value;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, asLiteral(member)]));
}

/** @type {(place: string, actual: unknown, stated: unknown) => void} */
export const equal = (place, actual, stated) => {
  const holds = isDeepStrictEqual(asLiteral(actual), asLiteral(stated));
  parentPort?.postMessage({ place, fault: holds ? undefined : `stated ${show(stated)}, got ${show(actual)}` });
};

/** @type {(place: string, thrown: unknown[], stated: string) => void} */
export const threw = (place, thrown, stated) => {
  const messages = thrown.map((error) => (error instanceof Error ? error.message : String(error)));
  const holds = messages.some((message) => message.includes(stated));
  const outcome = messages.length === 0 ? "nothing was thrown" : `got ${show(messages[0])}`;
  parentPort?.postMessage({ place, fault: holds ? undefined : `stated to throw ${show(stated)}, ${outcome}` });
};
