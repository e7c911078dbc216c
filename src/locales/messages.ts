import type { Issue } from "../issues/issue.ts";
import type { Advice } from "./advice.ts";
import { adviceFor } from "./advice.ts";
import type { Sentences } from "./sentences.ts";
import { pluralForm, spellDate, spellList, spellNumber, spellSize } from "./spelling.ts";

/**
 * What the option `messages` takes.
 *
 * @example
 * import type { Messages } from "emu-decode/locales";
 * const terse: Messages = (issue) => issue.code;
 * emu.string.runOrThrow(1, { messages: terse }); // throws type
 */
export type Messages = (issue: Issue) => string | undefined;

function spell(locale: string, [name, value]: Advice): string {
  if (name === "like") return value as string;
  if (name === "maxSize") return spellSize(locale, value as number);
  if (Array.isArray(value)) return spellList(locale, value.map(String));
  return value instanceof Date ? spellDate(locale, value) : spellNumber(locale, value as number | string);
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
      typeof forms === "string" ? forms : (forms[pluralForm(locale, advice[1] as number)] ?? forms.other);
    return sentence.replaceAll("{x}", () => spell(locale, advice));
  };
}
