import type { Issue } from "../issues/issue.ts";
import type { Advice } from "./advice.ts";
import { adviceFor } from "./advice.ts";
import type { Sentences } from "./sentences.ts";

/**
 * What the option `messages` takes.
 *
 * @example
 * import type { Messages } from "emu-decode/locales";
 * const terse: Messages = (issue) => issue.code;
 * emu.string.runOrThrow(1, { messages: terse }); // throws type
 */
export type Messages = (issue: Issue) => string | undefined;

const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];

/** A limit of 5 × 1024 × 1024 bytes is meant as 5 MB. Rounding down never promises too much. */
function sizeIn(locale: string, bytes: number): string {
  const base = bytes % 1024 || !(bytes % 1000) ? 1000 : 1024;
  let [size, unit] = [bytes, 0];
  for (; size >= base && unit < 3; unit++) size /= base;
  return (Math.floor(size * 10) / 10).toLocaleString(locale, { style: "unit", unit: UNITS[unit] });
}

function spell(locale: string, [name, value]: Advice): string {
  if (name === "like") return value as string;
  if (name === "maxSize") return sizeIn(locale, value as number);
  if (Array.isArray(value)) return new Intl.ListFormat(locale, { type: "disjunction" }).format(value.map(String));
  if (value instanceof Date) {
    // A day is stored as midnight UTC. Any other instant comes with its time and zone.
    return value.toLocaleString(
      locale,
      +value % 86_400_000 ? { dateStyle: "long", timeStyle: "long" } : { dateStyle: "long", timeZone: "UTC" },
    );
  }
  // The digits of a bigint stay exact as text.
  return new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 }).format(value as number);
}

/**
 * Makes the `messages` of a language from its sentences. `locale` spells their numbers, dates and lists.
 *
 * @example
 * import { messagesFrom } from "emu-decode/locales";
 * import { sentences } from "emu-decode/locales/de";
 * const messages = messagesFrom("de-CH", { ...sentences, required: "Das fehlt noch." });
 * emu.string.runOrThrow(undefined, { messages }); // throws Das fehlt noch.
 */
export function messagesFrom(locale: string, sentences: Sentences): Messages {
  return (issue) => {
    const advice = adviceFor(issue);
    if (advice === undefined) return undefined;
    const forms = sentences[advice[0]];
    const sentence =
      typeof forms === "string"
        ? forms
        : (forms[new Intl.PluralRules(locale).select(advice[1] as number)] ?? forms.other);
    return sentence.replaceAll("{x}", () => spell(locale, advice));
  };
}
