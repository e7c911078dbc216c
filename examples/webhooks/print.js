import { inspect } from "node:util";

const colors = process.stdout.isTTY === true && process.stdout.hasColors();

/** @param {string} text */
export function heading(text) {
  console.log(colors ? `\n\x1b[1m${text}\x1b[22m` : `\n${text}`);
}

/** @param {string} text */
export function line(text) {
  console.log(text.replace(/^(?=.)/gm, "  "));
}

/**
 * @param {unknown} value
 * @returns {string}
 */
export function show(value) {
  return inspect(value, { colors, depth: null, breakLength: 100 });
}
