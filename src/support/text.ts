import type { Key } from "./values.ts";

const QUOTED_LENGTH = 48;
const LISTED_ALTERNATIVES = 20;
const SHOWN_STEPS = 24;

/** Shortens text without splitting a surrogate pair. */
export function clip(text: string, length: number = QUOTED_LENGTH): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, "")}…` : text;
}

function escaped(character: string): string {
  return character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Escapes whatever could start a new log line, drive a terminal or reorder the text around it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, escaped);
}

/** Also escapes what cannot be seen, so that two texts which differ never look alike. */
export function quote(text: string): string {
  if (/^[\w -]{0,48}$/.test(text)) return `"${text}"`;
  return JSON.stringify(clip(text)).replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, escaped);
}

export function withArticle(type: string): string {
  if (type === "null" || type === "undefined" || type === "NaN" || type === "Infinity") return type;
  return ("aeiouAEIO".includes(type.charAt(0)) ? "an " : "a ") + type;
}

/** Joins as `a, b or c`. */
export function either(alternatives: readonly string[]): string {
  const shown = alternatives.slice(0, LISTED_ALTERNATIVES);
  const hidden = alternatives.length - shown.length;
  const last = hidden > 0 ? `${hidden} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} or ${last}` : `${last}`;
}

function formatStep(key: Key): string {
  if (typeof key === "number") return `[${key}]`;
  return /^[a-z_$][\w$]{0,47}$/i.test(key) ? `.${key}` : `[${quote(key)}]`;
}

/** Writes a path as `.a.b[2]`, leaving out the middle of a long one. */
export function formatPath(path: readonly Key[]): string {
  if (path.length <= SHOWN_STEPS) return path.map(formatStep).join("");
  return `${formatPath(path.slice(0, SHOWN_STEPS / 2))}…${formatPath(path.slice(-SHOWN_STEPS / 2))}`;
}

/** With U+FFFD for each half of a surrogate pair that stands alone, as in any text that is sent. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, "\ufffd");
}
